import { Button } from '@wordpress/components';
import type { Field } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { bell } from '@wordpress/icons';
import { Empty, PagedTable, Screen, Time, usePagedView } from '#kit';
import { usePage } from '../api';
import type { Push } from './draft';
import { DriverAlerts } from './providers';
import { nameOf, openRate, PushStatus, statuses } from './push-status';

const fields = (): Field< Push >[] =>
	(
		[
			{
				id: 'title',
				label: __( 'Push', 'omobile' ),
				render: ( { item } ) => (
					<span className="omobile-push-name">
						{ nameOf( item ) }
					</span>
				),
			},
			{
				id: 'status',
				label: __( 'Status', 'omobile' ),
				render: ( { item } ) => <PushStatus push={ item } />,
				elements: Object.entries( statuses() ).map(
					( [ value, [ label ] ] ) => ( { value, label } )
				),
				filterBy: { operators: [ 'is' ] },
			},
			{ id: 'campaign_name', label: __( 'Campaign', 'omobile' ) },
			{
				id: 'scheduled_at',
				label: __( 'When', 'omobile' ),
				render: ( { item } ) => <Time value={ item.scheduled_at } />,
			},
			{
				id: 'sent',
				label: __( 'Sent', 'omobile' ),
				getValue: ( { item: { results } } ) =>
					results.recipients
						? `${ results.sent.toLocaleString() } / ${ results.recipients.toLocaleString() }`
						: '—',
			},
			{
				id: 'failed',
				label: __( 'Failed', 'omobile' ),
				getValue: ( { item: { results } } ) =>
					results.recipients ? results.failed.toLocaleString() : '—',
			},
			{
				id: 'opened',
				label: __( 'Opened', 'omobile' ),
				getValue: ( { item } ) => openRate( item.results ),
			},
		] satisfies Field< Push >[]
	 ).map( ( field ) => ( {
		enableSorting: false,
		filterBy: false,
		...field,
	} ) );

export function PushList( { onView }: { onView: ( view: string ) => void } ) {
	const state = usePagedView();
	const query = usePage(
		'listPushes',
		{
			...state.paging,
			search: state.search,
			status: state.filter< Push[ 'status' ] >( 'status' ),
		},
		{ refetchInterval: 5000 }
	);
	const providers = (
		<Button variant="secondary" onClick={ () => onView( 'providers' ) }>
			{ __( 'Providers', 'omobile' ) }
		</Button>
	);

	return (
		<Screen
			title={ __( 'Push', 'omobile' ) }
			description={ __(
				'Notifications for your app’s devices, through FCM, APNs or Expo.',
				'omobile'
			) }
			actions={
				<>
					{ providers }
					<Button variant="primary" onClick={ () => onView( 'new' ) }>
						{ __( 'New push', 'omobile' ) }
					</Button>
				</>
			}
		>
			<DriverAlerts />
			<PagedTable
				query={ query }
				state={ state }
				fields={ fields() }
				getId={ ( { id } ) => id }
				onOpen={ ( { id } ) => onView( String( id ) ) }
				searchLabel={ __( 'Search pushes', 'omobile' ) }
				empty={
					<Empty
						icon={ bell }
						title={ __( 'No pushes yet', 'omobile' ) }
					>
						{ __(
							'Connect FCM or APNs under Providers; Expo works as it is. Once your app has registered a push token, write a push and see here how many got and opened it.',
							'omobile'
						) }
					</Empty>
				}
			/>
		</Screen>
	);
}
