import { __ } from '@wordpress/i18n';
import type { SegmentRules } from '#omobile';
import { PLATFORMS } from '../devices/platforms';
import { itemsOf } from '../parts/drafts';

export type RuleName = Exclude< keyof SegmentRules, 'plugin_rules' >;

/** A segment's rules while they are edited: each as text, empty where it does not apply. */
export type RuleDrafts = Partial< Record< RuleName, string > >;

interface Rule {
	label: string;
	example?: string;
	choices?: Record< string, string >;
	isList?: true;
}

export const RULES: Record< RuleName, Rule > = {
	platform: { label: __( 'Platform', 'omobile' ), choices: PLATFORMS },
	signed_in: {
		label: __( 'Signed in', 'omobile' ),
		choices: { true: __( 'Yes', 'omobile' ), false: __( 'No', 'omobile' ) },
	},
	min_app_version: {
		label: __( 'App version from', 'omobile' ),
		example: '2.0',
	},
	max_app_version: {
		label: __( 'App version up to', 'omobile' ),
		example: '2.9',
	},
	min_os_version: {
		label: __( 'OS version from', 'omobile' ),
		example: '15',
	},
	max_os_version: {
		label: __( 'OS version up to', 'omobile' ),
		example: '17.4',
	},
	locale: {
		label: __( 'Locales', 'omobile' ),
		example: 'en, pt-BR',
		isList: true,
	},
	timezone: {
		label: __( 'Time zones', 'omobile' ),
		example: 'Europe/Paris',
		isList: true,
	},
	seen_within_days: {
		label: __( 'Seen in the last (days)', 'omobile' ),
		example: '7',
	},
	not_seen_for_days: {
		label: __( 'Not seen for (days)', 'omobile' ),
		example: '30',
	},
	user_ids: {
		label: __( 'User ids', 'omobile' ),
		example: '12, 40',
		isList: true,
	},
	roles: {
		label: __( 'Roles', 'omobile' ),
		example: 'subscriber',
		isList: true,
	},
};

const entries = < Value >( rules: Partial< Record< RuleName, Value > > ) =>
	Object.entries( rules ) as [ RuleName, Value ][];

export const toDrafts = ( {
	plugin_rules: _,
	...rules
}: SegmentRules ): RuleDrafts =>
	Object.fromEntries(
		entries< unknown >( rules ).map( ( [ name, value ] ) => [
			name,
			[ value ].flat().join( ', ' ),
		] )
	);

/** Numbers and booleans stay text: the server reads them, and names what does not fit. */
export const fromDrafts = ( drafts: RuleDrafts ): SegmentRules =>
	Object.fromEntries(
		entries( drafts )
			.filter( ( [ , text ] ) => text.trim() )
			.map( ( [ name, text ] ) => [
				name,
				RULES[ name ].isList ? itemsOf( text ) : text.trim(),
			] )
	);

export const describe = ( rules: SegmentRules ): string[] =>
	entries( toDrafts( rules ) ).map(
		( [ name, text ] ) =>
			`${ RULES[ name ].label }: ${ RULES[ name ].choices?.[ text ] ?? text }`
	);
