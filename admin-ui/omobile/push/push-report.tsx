import { Button, ProgressBar } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { useEffect, useState } from 'react';
import {
	Badge,
	Card,
	ConfirmDialog,
	Loaded,
	Screen,
	TabLink,
	Time,
} from '#kit';
import { change, useRoute } from '../api';
import type { Push } from './draft';
import { PhonePreview } from './phone-preview';
import { DriverAlerts } from './providers';
import { isUnderWay, nameOf, openRate, PushStatus } from './push-status';

function Audience( {
	audience: { segment_id, user_ids, install_id },
}: Pick< Push, 'audience' > ) {
	const segments = useRoute(
		'listSegments',
		{},
		{ enabled: !! segment_id }
	).data;
	if ( segment_id ) {
		return (
			segments?.find( ( { id } ) => id === segment_id )?.name ??
			__( 'A segment', 'omobile' )
		);
	}
	if ( user_ids ) {
		return sprintf(
			/* translators: %d: a number. */
			_n( '%d user', '%d users', user_ids.length, 'omobile' ),
			user_ids.length
		);
	}

	return install_id
		? __( 'One device', 'omobile' )
		: __( 'Everyone', 'omobile' );
}

function Counts( { results }: Pick< Push, 'results' > ) {
	const always = [ 'recipients', 'sent', 'failed', 'opened' ];
	const labels = {
		recipients: __( 'Recipients', 'omobile' ),
		pending: __( 'Waiting', 'omobile' ),
		sent: __( 'Sent', 'omobile' ),
		failed: __( 'Failed', 'omobile' ),
		unknown: __( 'Unknown', 'omobile' ),
		cancelled: __( 'Cancelled', 'omobile' ),
		opened: __( 'Opened', 'omobile' ),
	};

	return (
		<dl className="omobile-push-facts is-large">
			{ ( Object.keys( labels ) as ( keyof typeof labels )[] )
				.filter(
					( name ) => results[ name ] || always.includes( name )
				)
				.map( ( name ) => (
					<div key={ name }>
						<dt>{ labels[ name ] }</dt>
						<dd>{ results[ name ].toLocaleString() }</dd>
					</div>
				) ) }
		</dl>
	);
}

function Variants( { variants }: Pick< Push[ 'results' ], 'variants' > ) {
	return (
		<Card title={ __( 'Variants', 'omobile' ) }>
			<table className="omobile-push-table">
				<thead>
					<tr>
						{ [
							__( 'Variant', 'omobile' ),
							__( 'Sent', 'omobile' ),
							__( 'Failed', 'omobile' ),
							__( 'Opened', 'omobile' ),
							__( 'Open rate', 'omobile' ),
						].map( ( heading ) => (
							<th key={ heading } scope="col">
								{ heading }
							</th>
						) ) }
					</tr>
				</thead>
				<tbody>
					{ variants.map( ( variant ) => (
						<tr key={ variant.ab_variant }>
							<th scope="row">{ variant.ab_variant }</th>
							<td>{ variant.sent.toLocaleString() }</td>
							<td>{ variant.failed.toLocaleString() }</td>
							<td>{ variant.opened.toLocaleString() }</td>
							<td>{ openRate( variant ) }</td>
						</tr>
					) ) }
				</tbody>
			</table>
		</Card>
	);
}

function Failures( { failures }: Pick< Push[ 'results' ], 'failures' > ) {
	return (
		<Card title={ __( 'Failures by reason', 'omobile' ) }>
			<ul className="omobile-push-failures">
				{ failures.map(
					( { driver, status, reason, count, explanation } ) => (
						<li key={ driver + status + reason }>
							<strong>{ count.toLocaleString() }</strong>
							<div>
								<code>{ `${ driver }: ${ reason }` }</code>{ ' ' }
								{ status === 'pending' && (
									<Badge tone="info">
										{ __(
											'Will be tried again',
											'omobile'
										) }
									</Badge>
								) }
								<p>{ explanation }</p>
							</div>
						</li>
					)
				) }
			</ul>
		</Card>
	);
}

function Report( { push }: { push: Push } ) {
	const [ cancelling, setCancelling ] = useState( false );
	const { results } = push;

	return (
		<Screen
			title={ nameOf( push ) }
			description={
				<>
					<PushStatus push={ push } />{ ' ' }
					<Audience audience={ push.audience } /> ·{ ' ' }
					<Time value={ push.scheduled_at } />
					{ push.campaign_name && ` · ${ push.campaign_name }` }
				</>
			}
			actions={
				<>
					{ [ 'queued', 'sending' ].includes( push.status ) && (
						<Button
							variant="secondary"
							isDestructive
							onClick={ () => setCancelling( true ) }
						>
							{ __( 'Cancel push', 'omobile' ) }
						</Button>
					) }
					<TabLink tab="push">
						{ __( 'All pushes', 'omobile' ) }
					</TabLink>
				</>
			}
		>
			{ ! push.finished_at && <DriverAlerts /> }
			<div className="omobile-push-columns">
				<div className="kit-screen">
					<Card
						title={ __( 'Results', 'omobile' ) }
						description={
							push.status === 'queued' &&
							__(
								'Recipients are counted when sending starts.',
								'omobile'
							)
						}
					>
						{ isUnderWay( push ) && (
							<ProgressBar
								className="omobile-push-progress"
								aria-label={ __( 'Progress', 'omobile' ) }
								value={
									results.recipients
										? 100 *
											( 1 -
												results.pending /
													results.recipients )
										: undefined
								}
							/>
						) }
						<Counts results={ results } />
					</Card>
					{ results.variants.length > 1 && (
						<Variants variants={ results.variants } />
					) }
					{ results.failures.length > 0 && (
						<Failures failures={ results.failures } />
					) }
				</div>
				<div className="omobile-push-aside">
					<PhonePreview push={ push } />
					{ push.deep_link && (
						<code dir="ltr">{ push.deep_link }</code>
					) }
					{ Object.keys( push.data ).length > 0 && (
						<code dir="ltr">{ JSON.stringify( push.data ) }</code>
					) }
				</div>
			</div>
			{ cancelling && (
				<ConfirmDialog
					title={ __( 'Cancel this push?', 'omobile' ) }
					confirmLabel={ __( 'Stop sending', 'omobile' ) }
					onConfirm={ () => change( 'cancelPush', { id: push.id } ) }
					onClose={ () => setCancelling( false ) }
				>
					{ __(
						'Devices that have not got it yet never will. Those that have, keep it.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Screen>
	);
}

export function PushReport( { id }: { id: number } ) {
	const [ live, setLive ] = useState( false );
	const query = useRoute(
		'getPush',
		{ id },
		{ refetchInterval: live ? 1500 : 30_000 }
	);
	const underWay = !! query.data && isUnderWay( query.data );
	useEffect( () => setLive( underWay ), [ underWay ] );

	return (
		<Loaded query={ query }>
			{ ( push ) => <Report push={ push } /> }
		</Loaded>
	);
}
