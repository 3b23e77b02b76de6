import wordpress from '@wordpress/eslint-plugin';

const TYPESCRIPT = [ '**/*.{ts,tsx}' ];
const textDomain = ( files, domain ) => ( {
	files,
	rules: {
		'@wordpress/i18n-text-domain': [
			'error',
			{ allowedTextDomain: domain },
		],
	},
} );

export default [
	{
		ignores: [
			'.cache',
			'.local',
			'dist',
			'test-results',
			'vendor',
			'sdk/{dist,src/generated}',
			'plugins/*/{build,generated}',
		],
	},
	...wordpress.configs.recommended,
	{
		files: [ '**/*.js' ],
		languageOptions: { parserOptions: { requireConfigFile: false } },
	},
	{
		rules: {
			// REST fields and database columns keep their snake_case names.
			camelcase: 'off',
			// Types say what parameter tags would.
			'jsdoc/require-param': 'off',
			'jsdoc/check-param-names': [
				'error',
				{ disableMissingParamChecks: true },
			],
			// TypeScript and the bundler resolve every import, and much faster.
			'import/no-unresolved': 'off',
			'import/named': 'off',
			'import/default': 'off',
		},
	},
	{
		files: TYPESCRIPT,
		rules: { '@typescript-eslint/no-explicit-any': 'error' },
	},
	{ files: [ 'tools/**' ], rules: { 'no-console': 'off' } },
	// The quick starts are an app's code, with an app's dependencies.
	{
		files: [ 'sdk/samples/**' ],
		rules: {
			'import/no-extraneous-dependencies': 'off',
			'no-console': 'off',
		},
	},
	// The SDK's tests use the repository's tools, which its own package does not list.
	{
		files: [ 'sdk/tests/**' ],
		rules: {
			'import/no-extraneous-dependencies': [
				'error',
				{ packageDir: import.meta.dirname },
			],
		},
	},
	// Playwright's fixtures call a function named `use`, which is not React's.
	{ files: [ 'e2e/**' ], rules: { 'react-hooks/rules-of-hooks': 'off' } },
	textDomain( [ 'admin-ui/kit/**' ], 'plugin-slug' ),
	textDomain( [ 'admin-ui/omobile/**' ], 'omobile' ),
	textDomain( [ 'admin-ui/oforum/**', 'plugins/oforum/**' ], 'oforum' ),
	textDomain( [ 'examples/forum-badges/**' ], 'forum-badges' ),
];
