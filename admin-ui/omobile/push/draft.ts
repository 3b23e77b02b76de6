import { __, sprintf } from '@wordpress/i18n';
import { ApiError } from '#kit';
import type { Api, PushContent } from '#omobile';
import {
	pushFields,
	type PushField,
	type PushFieldName,
} from '../../../plugins/omobile/contract/features/push-drivers/fields';

export type Push = Api[ 'getPush' ][ 'output' ];
export type Recipient = Api[ 'findPushRecipients' ][ 'output' ][ number ];
export type AudienceKind = 'everyone' | 'segment' | 'users' | 'device';

export interface Variant {
	ab_variant: string;
	weight: number;
	title: string;
	body: string;
}

/** The fields that the composer has a control for. Each is held as it was typed. */
export const editedFields = pushFields.filter(
	( [ , { control } ] ) => control
);

const blankContent = Object.fromEntries(
	editedFields.map( ( [ name ] ) => [ name, '' ] )
) as Record< PushFieldName, string >;

/** What the composer holds. Fields are named as the route names them, so that its errors find their control. */
export const blankDraft = {
	...blankContent,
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

function valueOf( { type }: PushField, typed: string ) {
	if ( type === 'object' ) {
		return parseData( typed );
	}

	// The route reads a number from its text, and names the field if it cannot.
	return type === 'number' ? typed.trim() || undefined : typed;
}

/** The message alone. Data that does not parse yet counts as none. */
export const contentOf = ( draft: Draft ) => ( {
	...( Object.fromEntries(
		editedFields.map( ( [ name, field ] ) => [
			name,
			valueOf( field, draft[ name ] ),
		] )
	) as PushContent ),
	variants: draft.variants.map( ( variant ) => ( {
		...variant,
		title: variant.title || draft.title,
		body: variant.body || draft.body,
	} ) ),
} );

export function checkedContentOf( draft: Draft ) {
	for ( const [ name, { type, control } ] of editedFields ) {
		if ( type === 'object' && ! parseData( draft[ name ] ) ) {
			throw invalid(
				name,
				sprintf(
					/* translators: %s: a field's label, such as "Custom data". */
					__(
						'%s must be a JSON object, such as {"order": 42}.',
						'omobile'
					),
					control!.label
				)
			);
		}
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
