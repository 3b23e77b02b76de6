import { Button, Modal } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { Card, Form, Screen, TabLink, useForm, useSettled } from '#kit';
import { call, change, useRoute } from '../api';
import { AudienceFields } from './audience-fields';
import { ContentFields } from './content-fields';
import {
	audienceOf,
	blankDraft,
	contentOf,
	requestOf,
	type Draft,
} from './draft';
import { PhonePreview } from './phone-preview';
import { TestDialog } from './test-dialog';
import { VariantFields } from './variant-fields';

const devices = ( count: number ) =>
	sprintf(
		/* translators: %s: a number. */
		_n( '%s device', '%s devices', count, 'omobile' ),
		count.toLocaleString()
	);

function Facts( { draft }: { draft: Draft } ) {
	const audience = audienceOf( draft );
	const count = useRoute( 'countPushAudience', audience, {
		enabled: !! audience,
	} ).data?.devices;
	const payload = useRoute(
		'measurePush',
		useSettled( contentOf( draft ) )
	).data;

	return (
		<dl className="omobile-push-facts" aria-live="polite">
			<div>
				<dt>{ __( 'Audience', 'omobile' ) }</dt>
				<dd>
					{ audience && count !== undefined ? devices( count ) : '—' }
				</dd>
			</div>
			<div>
				<dt>{ __( 'Payload', 'omobile' ) }</dt>
				<dd
					className={
						payload && payload.size > payload.limit
							? 'kit-field-error'
							: undefined
					}
				>
					{ payload
						? sprintf(
								/* translators: 1: a size, 2: the limit. */
								__( '%1$s of %2$s bytes', 'omobile' ),
								payload.size.toLocaleString(),
								payload.limit.toLocaleString()
							)
						: '—' }
				</dd>
			</div>
		</dl>
	);
}

export function Composer( { onQueued }: { onQueued: ( id: number ) => void } ) {
	const [ testing, setTesting ] = useState( false );
	const [ question, setQuestion ] = useState< {
		count: number;
		answer: ( yes: boolean ) => void;
	} >();
	// If a reply is lost, pressing Send again must not queue a second push.
	const [ idempotency_key ] = useState( () =>
		crypto.getRandomValues( new Uint32Array( 4 ) ).join( '-' )
	);

	const form = useForm( blankDraft, async ( draft ) => {
		const request = requestOf( draft );
		if (
			! draft.later &&
			( draft.title || draft.body || draft.variants.length )
		) {
			const { devices: count } = await call(
				'countPushAudience',
				audienceOf( draft )
			);
			const agreed = await new Promise< boolean >( ( answer ) =>
				setQuestion( { count, answer } )
			);
			setQuestion( undefined );
			if ( ! agreed ) {
				// Without a message, the form stays as it is and shows no error.
				throw new Error();
			}
		}
		onQueued(
			( await change( 'queuePush', { ...request, idempotency_key } ) ).id
		);
	} );

	return (
		<Screen
			title={ __( 'New push', 'omobile' ) }
			actions={
				<TabLink tab="push">{ __( 'All pushes', 'omobile' ) }</TabLink>
			}
		>
			<div className="omobile-push-columns is-composer">
				<Form
					form={ form }
					submitLabel={
						form.values.later
							? __( 'Schedule push', 'omobile' )
							: __( 'Send push', 'omobile' )
					}
				>
					<Card title={ __( 'Message', 'omobile' ) }>
						<ContentFields card="message" field={ form.field } />
					</Card>
					<Card title={ __( 'Audience and time', 'omobile' ) }>
						<AudienceFields
							audience={ form.field( 'audience' ) }
							segment_id={ form.field( 'segment_id' ) }
							user_ids={ form.field( 'user_ids' ) }
							install_id={ form.field( 'install_id' ) }
							later={ form.field( 'later' ) }
							scheduled_at={ form.field( 'scheduled_at' ) }
						/>
					</Card>
					<Card
						title={ __( 'A/B test', 'omobile' ) }
						description={ __(
							'Split the audience between wordings, and see which is opened more.',
							'omobile'
						) }
					>
						<VariantFields { ...form.field( 'variants' ) } />
					</Card>
					<Card title={ __( 'For the app', 'omobile' ) }>
						<ContentFields card="app" field={ form.field } />
					</Card>
				</Form>
				<div className="omobile-push-aside">
					<PhonePreview push={ contentOf( form.values ) } />
					<Facts draft={ form.values } />
					<Button
						variant="secondary"
						onClick={ () => setTesting( true ) }
					>
						{ __( 'Send a test…', 'omobile' ) }
					</Button>
				</div>
			</div>
			{ testing && (
				<TestDialog
					draft={ form.values }
					onClose={ () => setTesting( false ) }
				/>
			) }
			{ question && (
				<Modal
					className="kit-dialog"
					size="small"
					title={ sprintf(
						/* translators: %s: a number of devices, such as "12 devices". */
						__( 'Send to %s?', 'omobile' ),
						devices( question.count )
					) }
					onRequestClose={ () => question.answer( false ) }
				>
					<div className="kit-form">
						<div>
							{ __(
								'A push that has reached a device cannot be called back.',
								'omobile'
							) }
						</div>
						<div className="kit-actions">
							<Button
								variant="tertiary"
								onClick={ () => question.answer( false ) }
							>
								{ __( 'Not yet', 'omobile' ) }
							</Button>
							<Button
								variant="primary"
								onClick={ () => question.answer( true ) }
							>
								{ __( 'Send now', 'omobile' ) }
							</Button>
						</div>
					</div>
				</Modal>
			) }
		</Screen>
	);
}
