import { Button, Modal } from '@wordpress/components';
import type { Field } from '@wordpress/dataviews';
import { __, sprintf } from '@wordpress/i18n';
import { send } from '@wordpress/icons';
import { useState } from 'react';
import {
	Badge,
	Empty,
	PagedTable,
	Screen,
	Time,
	toast,
	usePagedView,
	type Tone,
} from '#kit';
import type { Api } from '#omobile';
import { change, usePage } from '../api';
import type { Webhook } from './webhook-dialog';

type Delivery = Api[ 'testWebhook' ][ 'output' ];

const statuses = (): Record<
	Delivery[ 'status' ],
	[ label: string, tone: Tone ]
> => ( {
	pending: [ __( 'Waiting', 'omobile' ), 'info' ],
	delivered: [ __( 'Delivered', 'omobile' ), 'success' ],
	failed: [ __( 'Failed', 'omobile' ), 'error' ],
} );

const answerOf = ( { response_status, duration_ms }: Delivery ): string =>
	response_status
		? sprintf(
				/* translators: 1: an HTTP status, 2: milliseconds. */
				__( '%1$d in %2$d ms', 'omobile' ),
				response_status,
				duration_ms
			)
		: '—';

/** Says how a delivery that was sent by hand went. */
export const report = ( attempt: Promise< Delivery > ): Promise< void > =>
	attempt.then( ( delivery ) => {
		const answer = sprintf(
			/* translators: %s: a status and a duration, such as "200 in 35 ms". */
			__( 'The receiver answered %s.', 'omobile' ),
			answerOf( delivery )
		);
		toast(
			delivery.status === 'delivered'
				? answer
				: new Error( delivery.error || answer )
		);
	}, toast );

const resend = ( { id }: Delivery ) =>
	report( change( 'resendWebhookDelivery', { id } ) );

function Details( {
	delivery,
	onClose,
}: {
	delivery: Delivery;
	onClose: () => void;
} ) {
	return (
		<Modal
			className="kit-dialog"
			size="large"
			title={ delivery.event }
			onRequestClose={ onClose }
		>
			<div className="kit-form omobile-webhook-details">
				{ delivery.error && (
					<p className="kit-alert">{ delivery.error }</p>
				) }
				{ delivery.next_attempt_at && (
					<div>
						{ __( 'Next attempt:', 'omobile' ) }{ ' ' }
						<Time value={ delivery.next_attempt_at } />
					</div>
				) }
				<div>
					<h2>{ __( 'Request', 'omobile' ) }</h2>
					<pre dir="ltr">
						{ JSON.stringify(
							JSON.parse( delivery.payload ),
							null,
							2
						) }
					</pre>
				</div>
				{ delivery.response_status > 0 && (
					<div>
						<h2>{ __( 'Answer', 'omobile' ) }</h2>
						<pre dir="ltr">
							{ `${ answerOf( delivery ) }\n\n${ delivery.response_body }`.trim() }
						</pre>
					</div>
				) }
				<div className="kit-actions">
					<Button
						variant="secondary"
						onClick={ () => resend( delivery ).then( onClose ) }
					>
						{ __( 'Resend', 'omobile' ) }
					</Button>
				</div>
			</div>
		</Modal>
	);
}

export function DeliveryLog( { webhooks }: { webhooks: Webhook[] } ) {
	const [ opened, setOpened ] = useState< Delivery >();
	const state = usePagedView();
	const query = usePage(
		'listWebhookDeliveries',
		{
			...state.paging,
			webhook_id: state.filter< number >( 'webhook_id' ),
			status: state.filter< Delivery[ 'status' ] >( 'status' ),
		},
		{ refetchInterval: 10_000 }
	);
	const fields: Field< Delivery >[] = [
		{ id: 'event', label: __( 'Event', 'omobile' ) },
		{
			id: 'status',
			label: __( 'Status', 'omobile' ),
			render: ( { item } ) => (
				<Badge tone={ statuses()[ item.status ][ 1 ] }>
					{ statuses()[ item.status ][ 0 ] }
				</Badge>
			),
			elements: Object.entries( statuses() ).map(
				( [ value, [ label ] ] ) => ( { value, label } )
			),
		},
		{
			id: 'webhook_id',
			label: __( 'Webhook', 'omobile' ),
			elements: webhooks.map( ( { id, url } ) => ( {
				value: id,
				label: url
					.replace( /^\w+:\/\/([^/]*@)?/, '' )
					.replace( /^(.{40}).+/, '$1…' ),
			} ) ),
		},
		{
			id: 'answer',
			label: __( 'Answer', 'omobile' ),
			getValue: ( { item } ) =>
				item.attempts && ! item.response_status
					? __( 'None', 'omobile' )
					: answerOf( item ),
		},
		{ id: 'attempts', label: __( 'Attempts', 'omobile' ) },
		{
			id: 'created_at',
			label: __( 'When', 'omobile' ),
			render: ( { item } ) => <Time value={ item.created_at } />,
		},
	];

	return (
		<Screen
			title={ __( 'Deliveries', 'omobile' ) }
			description={ __(
				'A delivery that fails is tried 8 times, over about 12 hours.',
				'omobile'
			) }
		>
			<PagedTable
				query={ query }
				state={ state }
				fields={ fields.map( ( field ) => ( {
					...field,
					enableSorting: false,
					filterBy: !! field.elements && { operators: [ 'is' ] },
				} ) ) }
				getId={ ( { id } ) => id }
				onOpen={ setOpened }
				actions={ [
					{
						id: 'resend',
						label: __( 'Resend', 'omobile' ),
						callback: ( [ delivery ] ) => resend( delivery! ),
					},
				] }
				empty={
					<Empty
						icon={ send }
						title={ __( 'Nothing delivered yet', 'omobile' ) }
					>
						{ __(
							'Each call shows here with its body and the answer. Send a test to see one now.',
							'omobile'
						) }
					</Empty>
				}
			/>
			{ opened && (
				<Details
					delivery={ opened }
					onClose={ () => setOpened( undefined ) }
				/>
			) }
		</Screen>
	);
}
