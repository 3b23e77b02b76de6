import { ComboboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { useSettled } from '#kit';
import { useRoute } from '../api';
import type { Recipient } from './draft';

interface Props {
	of: 'devices' | 'users';
	label: string;
	error?: string;
	onPick: ( recipient: Recipient | undefined ) => void;
}

export const describeRecipient = ( {
	user_name,
	device_model,
	platform,
	install_id,
}: Recipient ) =>
	[ user_name, device_model || platform, install_id.slice( 0, 8 ) ]
		.filter( Boolean )
		.join( ' · ' );

/** Finds a device that has a push token, or a user who has such a device. */
export function RecipientPicker( { of, label, error, onPick }: Props ) {
	const [ typed, setTyped ] = useState( '' );
	const [ picked, setPicked ] = useState< Recipient >();
	const search = useSettled( typed );
	const found = useRoute( 'findPushRecipients', {
		search,
		signed_in: of === 'users',
	} );
	const byValue = new Map(
		[
			...( found.data ?? [] ),
			...( picked && ! typed ? [ picked ] : [] ),
		].map( ( recipient ) => [
			of === 'users' ? String( recipient.user_id ) : recipient.install_id,
			recipient,
		] )
	);
	const name = ( recipient: Recipient ) =>
		of === 'users' ? recipient.user_name : describeRecipient( recipient );

	return (
		<ComboboxControl
			label={ label }
			help={
				error || found.error ? (
					<span className="kit-field-error">
						{ error ?? found.error?.message }
					</span>
				) : (
					__(
						'Search by name, email, model or install id. Only those who can get a push are listed.',
						'omobile'
					)
				)
			}
			value={ picked?.install_id ?? null }
			// The control hides options whose label lacks the typed text, but the server also matches on what is not shown.
			options={ [ ...byValue ].map( ( [ value, recipient ] ) => ( {
				value,
				label: name( recipient )
					.toLowerCase()
					.includes( search.toLowerCase() )
					? name( recipient )
					: `${ name( recipient ) } (${ search })`,
			} ) ) }
			isLoading={ found.isFetching || typed !== search }
			onFilterValueChange={ setTyped }
			onChange={ ( value ) => {
				const recipient = byValue.get( value ?? '' );
				setPicked( of === 'devices' ? recipient : undefined );
				onPick( recipient );
			} }
		/>
	);
}
