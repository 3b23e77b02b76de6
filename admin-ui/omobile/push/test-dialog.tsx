import { __, sprintf } from '@wordpress/i18n';
import { FormDialog, SelectField, toast, useForm } from '#kit';
import { change } from '../api';
import { checkedContentOf, type Draft } from './draft';
import { RecipientPicker } from './recipient-picker';

export function TestDialog( {
	draft,
	onClose,
}: {
	draft: Draft;
	onClose: () => void;
} ) {
	const form = useForm(
		{ install_id: '', variant: 0 },
		async ( { install_id, variant } ) => {
			if ( ! install_id ) {
				throw new Error( __( 'Choose a device.', 'omobile' ) );
			}
			const content = checkedContentOf( draft );
			const { sent, reason, explanation } = await change(
				'sendTestPush',
				{ ...content, ...content.variants[ variant ], install_id }
			);
			if ( ! sent ) {
				throw new Error( `${ explanation } (${ reason })` );
			}
			toast(
				__(
					'The provider accepted the test. Check the device.',
					'omobile'
				)
			);
		}
	);

	return (
		<FormDialog
			form={ form }
			title={ __( 'Send a test', 'omobile' ) }
			submitLabel={ __( 'Send test', 'omobile' ) }
			onClose={ onClose }
		>
			<RecipientPicker
				of="devices"
				label={ __( 'Device', 'omobile' ) }
				onPick={ ( device ) =>
					form.set( { install_id: device?.install_id ?? '' } )
				}
			/>
			{ draft.variants.length > 0 && (
				<SelectField
					{ ...form.field( 'variant' ) }
					label={ __( 'Variant', 'omobile' ) }
					options={ draft.variants.map(
						( { ab_variant }, value ) => ( {
							value,
							label: sprintf(
								/* translators: %s: a variant's label. */
								__( 'Variant %s', 'omobile' ),
								ab_variant
							),
						} )
					) }
				/>
			) }
		</FormDialog>
	);
}
