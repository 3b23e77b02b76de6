import { Button, Modal } from '@wordpress/components';

import { __ } from '@wordpress/i18n';
import { link } from '@wordpress/icons';
import { useState } from 'react';
import { Badge, Card, ConfirmDialog, Empty, Loaded, Screen } from '#kit';
import { change, useRoute } from '../api';
import { DeliveryLog, report } from './delivery-log';
import { WebhookDialog, type Webhook } from './webhook-dialog';
import './webhooks.css';

function Status( { webhook }: { webhook: Webhook } ) {
	if ( ! webhook.secret_readable ) {
		return (
			<Badge tone="error">
				{ __( 'Needs a new secret', 'omobile' ) }
			</Badge>
		);
	}

	return webhook.active ? (
		<Badge tone="success">{ __( 'Active', 'omobile' ) }</Badge>
	) : (
		<Badge>{ __( 'Off', 'omobile' ) }</Badge>
	);
}

type Dialog =
	| { kind: 'edit'; webhook?: Webhook }
	| { kind: 'secret' | 'delete'; webhook: Webhook };

function WebhookCard( {
	webhook,
	onDialog,
}: {
	webhook: Webhook;
	onDialog: ( dialog: Dialog ) => void;
} ) {
	return (
		<Card
			title={ webhook.url }
			description={ webhook.events.join( ', ' ) }
			actions={ <Status webhook={ webhook } /> }
		>
			<div className="kit-actions">
				<Button
					variant="secondary"
					onClick={ () =>
						report( change( 'testWebhook', { id: webhook.id } ) )
					}
				>
					{ __( 'Send test', 'omobile' ) }
				</Button>
				<Button
					variant="tertiary"
					onClick={ () => onDialog( { kind: 'edit', webhook } ) }
				>
					{ __( 'Edit', 'omobile' ) }
				</Button>
				<Button
					variant="tertiary"
					onClick={ () => onDialog( { kind: 'secret', webhook } ) }
				>
					{ __( 'Replace secret', 'omobile' ) }
				</Button>
				<Button
					variant="tertiary"
					isDestructive
					onClick={ () => onDialog( { kind: 'delete', webhook } ) }
				>
					{ __( 'Delete', 'omobile' ) }
				</Button>
			</div>
		</Card>
	);
}

export default function WebhooksTab() {
	const query = useRoute( 'listWebhooks' );
	const [ dialog, setDialog ] = useState< Dialog >();
	const [ secret, setSecret ] = useState< string >();
	const close = () => setDialog( undefined );

	return (
		<Screen
			title={ __( 'Webhooks', 'omobile' ) }
			description={ __(
				'Signed calls to your other systems when something happens here.',
				'omobile'
			) }
			actions={
				<Button
					variant="primary"
					onClick={ () => setDialog( { kind: 'edit' } ) }
				>
					{ __( 'Add webhook', 'omobile' ) }
				</Button>
			}
		>
			<Loaded query={ query }>
				{ ( webhooks ) =>
					webhooks.length ? (
						<>
							{ webhooks.map( ( webhook ) => (
								<WebhookCard
									key={ webhook.id }
									webhook={ webhook }
									onDialog={ setDialog }
								/>
							) ) }
							<DeliveryLog webhooks={ webhooks } />
						</>
					) : (
						<div className="kit-card">
							<Empty
								icon={ link }
								title={ __( 'No webhooks yet', 'omobile' ) }
							>
								{ __(
									'Add the URL of your own service or an automation tool. It is called when a new crash comes in, a push goes out, a flag changes or a device registers.',
									'omobile'
								) }
							</Empty>
						</div>
					)
				}
			</Loaded>

			{ dialog?.kind === 'edit' && (
				<WebhookDialog
					webhook={ dialog.webhook }
					onSecret={ setSecret }
					onClose={ close }
				/>
			) }
			{ dialog?.kind === 'secret' && (
				<ConfirmDialog
					title={ __( 'Replace the secret?', 'omobile' ) }
					confirmLabel={ __( 'Replace secret', 'omobile' ) }
					onConfirm={ async () =>
						setSecret(
							(
								await change( 'replaceWebhookSecret', {
									id: dialog.webhook.id,
								} )
							).secret
						)
					}
					onClose={ close }
				>
					{ __(
						'Calls are signed with the new one from now on, so the receiver refuses them until it has it too.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
			{ dialog?.kind === 'delete' && (
				<ConfirmDialog
					title={ __( 'Delete this webhook?', 'omobile' ) }
					confirmLabel={ __( 'Delete webhook', 'omobile' ) }
					onConfirm={ () =>
						change( 'deleteWebhook', { id: dialog.webhook.id } )
					}
					onClose={ close }
				>
					<code dir="ltr">{ dialog.webhook.url }</code>{ ' ' }
					{ __(
						'is no longer called, and its deliveries are deleted.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
			{ secret && ! dialog && (
				<Modal
					className="kit-dialog"
					size="medium"
					title={ __( 'Copy the signing secret', 'omobile' ) }
					shouldCloseOnClickOutside={ false }
					onRequestClose={ () => setSecret( undefined ) }
				>
					<div className="kit-form omobile-webhook-details">
						<div>
							{ __(
								'It is shown only now. Your receiver checks X-OMobile-Signature with it: the HMAC-SHA256 of the raw body.',
								'omobile'
							) }
						</div>
						<pre dir="ltr">{ secret }</pre>
						<div className="kit-actions">
							<Button
								variant="primary"
								onClick={ () => setSecret( undefined ) }
							>
								{ __( 'Done', 'omobile' ) }
							</Button>
						</div>
					</div>
				</Modal>
			) }
		</Screen>
	);
}
