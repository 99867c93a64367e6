import { useEffect, useState } from 'react';
import { useStorybookApi, useStorybookState } from 'storybook/manager-api';
import {
  HIGHLIGHT_EVENT,
  INSPECTOR_READY_EVENT,
  type Report,
  REPORT_EVENT,
  WATCH_EVENT,
} from '../../protocol/inspector.ts';

/** Has the preview inspect the story for as long as the caller is mounted. */
export function useReport() {
  const api = useStorybookApi();
  const { storyId } = useStorybookState();
  const [report, setReport] = useState<Report>();

  useEffect(() => {
    const watch = () => api.emit(WATCH_EVENT, true);
    const receive = (json: string) => setReport(JSON.parse(json));
    api.on(REPORT_EVENT, receive);
    api.on(INSPECTOR_READY_EVENT, watch);
    watch();
    return () => {
      api.off(REPORT_EVENT, receive);
      api.off(INSPECTOR_READY_EVENT, watch);
      api.emit(HIGHLIGHT_EVENT, null);
      api.emit(WATCH_EVENT, false);
    };
  }, [api]);

  return {
    report: report?.storyId === storyId ? report : undefined,
    outline: (id: string) => (pointed: boolean) => api.emit(HIGHLIGHT_EVENT, pointed ? id : null),
  };
}
