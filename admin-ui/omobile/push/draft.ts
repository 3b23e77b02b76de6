import { __ } from '@wordpress/i18n';
import { ApiError } from '#kit';
import type { Api } from '#omobile';

export type Push = Api[ 'getPush' ][ 'output' ];
export type Recipient = Api[ 'findPushRecipients' ][ 'output' ][ number ];
export type AudienceKind = 'everyone' | 'segment' | 'users' | 'device';

export interface Variant {
	ab_variant: string;
	weight: number;
	title: string;
	body: string;
}

/** What the composer holds. Fields are named as the route names them, so that its errors find their control. */
export const blankDraft = {
	title: '',
	body: '',
	image_url: '',
	deep_link: '',
	campaign_name: '',
	collapse_key: '',
	data: '',
	variants: [] as Variant[],
	audience: 'everyone' as AudienceKind,
	segment_id: 0,
	user_ids: [] as { id: number; name: string }[],
	install_id: '',
	later: false,
	scheduled_at: '',
};

export type Draft = typeof blankDraft;

const invalid = ( field: keyof Draft, message: string ) =>
	new ApiError( message, 'rest_invalid_param', 400, { [ field ]: message } );

/** Undefined unless the text is a JSON object, or blank. */
export function parseData(
	text: string
): Record< string, unknown > | undefined {
	// Phones and word processors curl the quotes.
	for ( const candidate of [
		text.trim() || '{}',
		text.replace( /[“”]/g, '"' ),
	] ) {
		try {
			const data = JSON.parse( candidate );

			return data?.constructor === Object ? data : undefined;
		} catch {}
	}
}

/** The message alone. Data that does not parse yet counts as none. */
export const contentOf = ( {
	title,
	body,
	image_url,
	deep_link,
	campaign_name,
	collapse_key,
	data,
	variants,
}: Draft ) => ( {
	title,
	body,
	image_url,
	deep_link,
	campaign_name,
	collapse_key,
	data: parseData( data ),
	variants: variants.map( ( variant ) => ( {
		...variant,
		title: variant.title || title,
		body: variant.body || body,
	} ) ),
} );

export function checkedContentOf( draft: Draft ) {
	if ( ! parseData( draft.data ) ) {
		throw invalid(
			'data',
			__(
				'Custom data must be a JSON object, such as {"order": 42}.',
				'omobile'
			)
		);
	}

	return contentOf( draft );
}

/** Undefined while the choice is incomplete, which must never be taken for everyone. */
export function audienceOf( {
	audience,
	segment_id,
	user_ids,
	install_id,
}: Draft ): Api[ 'countPushAudience' ][ 'input' ] | undefined {
	return {
		everyone: {},
		segment: segment_id ? { segment_id } : undefined,
		users: user_ids.length
			? { user_ids: user_ids.map( ( { id } ) => id ) }
			: undefined,
		device: install_id ? { install_id } : undefined,
	}[ audience ];
}

export function requestOf( draft: Draft ): Api[ 'queuePush' ][ 'input' ] {
	const audience = audienceOf( draft );
	const due = new Date( draft.scheduled_at );
	if ( ! audience ) {
		throw invalid(
			'audience',
			__( 'Choose who gets this push.', 'omobile' )
		);
	}
	if ( draft.later && ! ( due.getTime() > Date.now() ) ) {
		throw invalid(
			'scheduled_at',
			__( 'Choose a date and time in the future.', 'omobile' )
		);
	}

	return {
		...checkedContentOf( draft ),
		...audience,
		scheduled_at: draft.later ? due.toISOString() : undefined,
	};
}
