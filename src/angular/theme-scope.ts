import * as core from '@angular/core';
import { inScope, lookOf, placeOf, type ThemeScopeOptions } from '../runtime/internal.ts';
import type { ThemeAxes, TokenValues } from '../tokens/model.ts';
import { SNAPSHOT } from './snapshot.ts';

/** Writes a scope's look to an element, and returns the way back. The renderer works on a server too. */
function paint(renderer: core.Renderer2, element: unknown, look: ReturnType<typeof lookOf>) {
  const { class: className = '', ...attributes } = look.attributes;
  const classes = className.split(' ').filter(Boolean);
  const dashed = core.RendererStyleFlags2.DashCase;
  for (const name of classes) renderer.addClass(element, name);
  for (const [name, value] of Object.entries(attributes))
    renderer.setAttribute(element, name, value);
  for (const [name, value] of Object.entries(look.style))
    renderer.setStyle(element, name, value, dashed);
  return () => {
    for (const name of classes) renderer.removeClass(element, name);
    for (const name in attributes) renderer.removeAttribute(element, name);
    for (const name in look.style) renderer.removeStyle(element, name, dashed);
  };
}

/**
 * Shows an element in another theme: CSS variables and injected signals inside follow it.
 *
 * @example
 * <aside [themeScope]="{ mode: 'dark' }" themeSurface>…</aside>
 */
export class ThemeScope implements core.OnChanges {
  /** The contexts to change. Omitted axes stay as they are around the scope. */
  themeScope?: ThemeAxes | '';
  /** Takes the opposite colour scheme to the one around the scope. */
  themeInvert?: boolean | '';
  /** Token values by path, for this scope and those inside it. */
  themeTokens?: TokenValues;
  /** Paints the scope with its theme's background and text colour. */
  themeSurface?: boolean | '';

  private readonly options = core.signal<ThemeScopeOptions>({});
  private readonly outer = core.inject(SNAPSHOT, { skipSelf: true });
  private readonly inner = core.computed(() => inScope(this.outer(), this.options()));

  constructor() {
    const renderer = core.inject(core.Renderer2);
    const { nativeElement } = core.inject(core.ElementRef);
    core.effect((onCleanup) => {
      const look = lookOf(placeOf(this.inner()), this.options().surface);
      onCleanup(paint(renderer, nativeElement, look));
    });
  }

  ngOnChanges(): void {
    this.options.set({
      axes: this.themeScope || undefined,
      invert: core.booleanAttribute(this.themeInvert),
      tokens: this.themeTokens,
      surface: core.booleanAttribute(this.themeSurface),
    });
  }

  // What Angular's compiler would write for a library, in its stable "partial" format. As getters,
  // these cost nothing in an app that has no scope.
  static get ɵfac(): core.ɵɵFactoryDeclaration<ThemeScope, never> {
    return () => new ThemeScope();
  }

  static get ɵdir(): core.ɵɵDirectiveDeclaration<
    ThemeScope,
    '[themeScope]',
    never,
    // Angular reads this type as text, so it must be written out here.
    {
      themeScope: 'themeScope';
      themeInvert: 'themeInvert';
      themeTokens: 'themeTokens';
      themeSurface: 'themeSurface';
    },
    {},
    never,
    never,
    true
  > {
    return (directive ??= core.ɵɵngDeclareDirective({
      minVersion: '14.0.0',
      version: '19.0.0',
      ngImport: core,
      type: ThemeScope,
      isStandalone: true,
      selector: '[themeScope]',
      inputs: {
        themeScope: 'themeScope',
        themeInvert: 'themeInvert',
        themeTokens: 'themeTokens',
        themeSurface: 'themeSurface',
      },
      providers: [{ provide: SNAPSHOT, useFactory: () => core.inject(ThemeScope).inner }],
      usesOnChanges: true,
    } as Parameters<typeof core.ɵɵngDeclareDirective>[0]));
  }
}

let directive: unknown;
