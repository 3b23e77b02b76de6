import type { Plugin } from '#contract';
import { headerOf } from '../compiler/compile';

/** The zip's composer.json. It has a version because Composer reads it from a zip, which has no tags. */
export const composerJson = ( { slug }: Plugin ): string =>
	`${ JSON.stringify(
		{
			name: `${ slug }/${ slug }`,
			description: headerOf( slug, 'Description' ),
			version: headerOf( slug, 'Version' ),
			type: 'wordpress-plugin',
			license: headerOf( slug, 'License' ),
			require: {
				php: `>=${ headerOf( slug, 'Requires PHP' ) }`,
				'composer/installers': '^1.0 || ^2.0',
			},
		},
		null,
		'\t'
	) }\n`;
