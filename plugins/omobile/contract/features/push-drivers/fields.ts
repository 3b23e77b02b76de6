/**
 * What a push can carry. The routes, the queue's columns, the WP-CLI flags and the composer are all made from this
 * list, so a new field needs an entry here and a line in each driver that sends it. The composer bundles this file,
 * which therefore has no Zod.
 */
import { __ } from '@wordpress/i18n';

export interface PushControl {
	card: 'message' | 'app';
	label: string;
	help?: string;
	placeholder?: string;
	/** Makes it a text area. */
	rows?: number;
	/** Monospaced, and left to right. */
	code?: boolean;
	/** Shares a row with the narrow fields next to it. */
	narrow?: boolean;
}

export type PushField = {
	/** For the reference and for WP-CLI's help. */
	summary: string;
	/** Each variant of an A/B test may have its own. */
	varies?: true;
	/** Without one, the composer leaves it out. */
	control?: PushControl;
} & (
	| {
			type: 'text';
			longest: number;
			form?: { pattern: RegExp; hint: string };
	  }
	| { type: 'number'; most: number }
	| { type: 'object' }
);

/** The order is part of the hash by which a repeated request is known. */
export const PUSH_FIELDS = {
	title: {
		type: 'text',
		longest: 191,
		summary: 'Its title.',
		varies: true,
		control: { card: 'message', label: __( 'Title', 'omobile' ) },
	},
	body: {
		type: 'text',
		// Generous, so that a long text is refused with the payload's size and not with its own length.
		longest: 60_000,
		summary: 'Its text.',
		varies: true,
		control: { card: 'message', label: __( 'Body', 'omobile' ), rows: 3 },
	},
	image_url: {
		type: 'text',
		longest: 1000,
		summary: 'An image to show.',
		varies: true,
		control: {
			card: 'message',
			label: __( 'Image URL', 'omobile' ),
			placeholder: 'https://',
			code: true,
			narrow: true,
		},
	},
	deep_link: {
		type: 'text',
		longest: 1000,
		summary: 'Where it leads in the app.',
		varies: true,
		control: {
			card: 'message',
			label: __( 'Deep link', 'omobile' ),
			placeholder: 'myapp://',
			code: true,
			narrow: true,
		},
	},
	ab_variant: {
		type: 'text',
		longest: 50,
		summary: 'Its variant’s label.',
		varies: true,
	},
	campaign_name: {
		type: 'text',
		longest: 191,
		summary: 'What to report it under.',
		control: {
			card: 'app',
			label: __( 'Campaign', 'omobile' ),
			help: __(
				'A device keeps its variant throughout a campaign.',
				'omobile'
			),
			narrow: true,
		},
	},
	collapse_key: {
		type: 'text',
		longest: 64,
		form: {
			pattern: /^[!-~]*$/,
			hint: 'Use ASCII letters, digits and punctuation, without spaces.',
		},
		summary: 'A later push with the same key takes this one’s place.',
		control: {
			card: 'app',
			label: __( 'Collapse key', 'omobile' ),
			help: __(
				'A later push with the same key replaces this one.',
				'omobile'
			),
			code: true,
			narrow: true,
		},
	},
	data: {
		type: 'object',
		summary: 'A JSON object that is handed to the app.',
		control: {
			card: 'app',
			label: __( 'Custom data', 'omobile' ),
			placeholder: '{"order": 42}',
			rows: 2,
			code: true,
		},
	},
} as const satisfies Record< string, PushField >;

export type PushFields = typeof PUSH_FIELDS;

export type PushFieldName = keyof PushFields;

export const pushFields = Object.entries( PUSH_FIELDS ) as [
	PushFieldName,
	PushField,
][];
