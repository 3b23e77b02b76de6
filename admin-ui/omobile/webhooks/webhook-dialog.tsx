import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	ApiError,
	FormDialog,
	Loaded,
	TextField,
	ToggleField,
	useForm,
} from '#kit';
import type { Api } from '#omobile';
import { change, useRoute } from '../api';

export type Webhook = Api[ 'listWebhooks' ][ 'output' ][ number ];

interface Props {
	/** Leave out to add one. */
	webhook?: Webhook;
	onSecret: ( secret: string ) => void;
	onClose: () => void;
}

export function WebhookDialog( { webhook, onSecret, onClose }: Props ) {
	const offered = useRoute( 'listWebhookEvents' );
	const form = useForm(
		{
			url: webhook?.url ?? '',
			events: webhook?.events ?? [],
			active: webhook?.active ?? true,
		},
		async ( values ) => {
			if ( ! values.events.length ) {
				throw new ApiError( '', 'rest_invalid_param', 400, {
					events: __( 'Choose at least one event.', 'omobile' ),
				} );
			}
			if ( webhook ) {
				await change( 'updateWebhook', { id: webhook.id, ...values } );
			} else {
				onSecret( ( await change( 'createWebhook', values ) ).secret );
			}
		}
	);
	const events = form.field( 'events' );

	return (
		<FormDialog
			form={ form }
			title={
				webhook
					? __( 'Edit webhook', 'omobile' )
					: __( 'Add a webhook', 'omobile' )
			}
			submitLabel={ __( 'Save webhook', 'omobile' ) }
			onClose={ onClose }
		>
			<TextField
				{ ...form.field( 'url' ) }
				label={ __( 'URL', 'omobile' ) }
				placeholder="https://example.com/hooks/omobile"
				code
			/>
			<fieldset className="omobile-webhook-events">
				<legend>{ __( 'Call it when', 'omobile' ) }</legend>
				<Loaded query={ offered }>
					{ ( all ) =>
						all.map( ( { name, label } ) => (
							<div key={ name }>
								<CheckboxControl
									label={ label }
									checked={ events.value.includes( name ) }
									onChange={ ( on ) =>
										events.onChange(
											on
												? [ ...events.value, name ]
												: events.value.filter(
														( other ) =>
															other !== name
													)
										)
									}
								/>
								<code>{ name }</code>
							</div>
						) )
					}
				</Loaded>
				{ events.error && (
					<span className="kit-field-error" role="alert">
						{ events.error }
					</span>
				) }
			</fieldset>
			<ToggleField
				{ ...form.field( 'active' ) }
				label={ __( 'Active', 'omobile' ) }
				help={ __(
					'While it is off, new events are not kept for it.',
					'omobile'
				) }
			/>
		</FormDialog>
	);
}
