import { useEffect, useMemo, useState } from 'react';
import { useStorybookApi, useStorybookState } from 'storybook/manager-api';
import {
  HIGHLIGHT_EVENT,
  INSPECTOR_READY_EVENT,
  type Report,
  REPORT_EVENT,
  WATCH_EVENT,
} from '../../../protocol/inspector.ts';
import { ownPreview } from '../../own-preview.ts';

/** Has the preview inspect the story for as long as the caller is mounted. */
export function useReport() {
  const api = useStorybookApi();
  const preview = useMemo(() => ownPreview(api), [api]);
  const { storyId } = useStorybookState();
  const [report, setReport] = useState<Report>();

  useEffect(() => {
    const watch = () => preview.emit(WATCH_EVENT, true);
    const stops = [
      preview.on(REPORT_EVENT, (json) => setReport(JSON.parse(json))),
      preview.on(INSPECTOR_READY_EVENT, watch),
    ];
    watch();
    return () => {
      for (const stop of stops) stop();
      preview.emit(HIGHLIGHT_EVENT, null);
      preview.emit(WATCH_EVENT, false);
    };
  }, [preview]);

  return {
    report: report?.storyId === storyId ? report : undefined,
    outline: (id: string) => (pointed: boolean) =>
      preview.emit(HIGHLIGHT_EVENT, pointed ? id : null),
  };
}
