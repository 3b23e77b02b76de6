import { Button, ExternalLink } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import {
	Badge,
	Card,
	formatNumber,
	Loaded,
	Ranking,
	Screen,
	Stat,
	Stats,
	TabLink,
	Time,
} from '#kit';
import type { Api } from '#omobile';
import { useRoute } from '../api';
import { onPlatform, StatusBadge, titleOf } from './labels';
import { ReportCards } from './report-cards';
import { TrendChart } from './trend-chart';
import { DeleteDialog, ignore, IssueDialog, reopen } from './triage';

type Detail = Api[ 'getCrash' ][ 'output' ];

const LONGEST_TITLE = 160;

function Breakdown< Row extends { count: number } >( {
	title,
	rows,
	label,
}: {
	title: string;
	rows: Row[];
	label: ( row: Row ) => string;
} ) {
	return (
		<Card title={ title }>
			<Ranking
				items={ rows.slice( 0, 10 ).map( ( row, key ) => ( {
					key,
					label: label( row ),
					value: row.count,
				} ) ) }
			/>
		</Card>
	);
}

function Summary( { crash }: { crash: Detail } ) {
	return (
		<span className="kit-actions">
			<StatusBadge { ...crash } />
			{ crash.is_demo && <Badge>{ __( 'Demo', 'omobile' ) }</Badge> }
			{ crash.location && (
				<code className="om-crash-note">{ crash.location }</code>
			) }
			<span>
				{ __( 'First seen:', 'omobile' ) }{ ' ' }
				<Time value={ crash.first_seen_at } />
			</span>
			<span>
				{ __( 'Last seen:', 'omobile' ) }{ ' ' }
				<Time value={ crash.last_seen_at } />
			</span>
			{ crash.github_issue_url && (
				<ExternalLink href={ crash.github_issue_url }>
					{ __( 'Issue', 'omobile' ) }
				</ExternalLink>
			) }
		</span>
	);
}

function CrashDetail( {
	crash,
	onGone,
}: {
	crash: Detail;
	onGone: () => void;
} ) {
	const [ dialog, setDialog ] = useState< 'resolve' | 'link' | 'delete' >();
	const close = () => setDialog( undefined );
	const title = titleOf( crash );

	return (
		<Screen
			title={
				title.length > LONGEST_TITLE
					? `${ title.slice( 0, LONGEST_TITLE ) }…`
					: title
			}
			description={ <Summary crash={ crash } /> }
			actions={
				<>
					<Button
						variant="tertiary"
						isDestructive
						onClick={ () => setDialog( 'delete' ) }
					>
						{ __( 'Delete', 'omobile' ) }
					</Button>
					<Button
						variant="tertiary"
						onClick={ () => setDialog( 'link' ) }
					>
						{ __( 'Link issue', 'omobile' ) }
					</Button>
					<Button
						variant="secondary"
						onClick={ () =>
							( crash.status === 'open' ? ignore : reopen )(
								crash
							)
						}
					>
						{ crash.status === 'open'
							? __( 'Ignore', 'omobile' )
							: __( 'Reopen', 'omobile' ) }
					</Button>
					{ crash.status !== 'resolved' && (
						<Button
							variant="primary"
							onClick={ () => setDialog( 'resolve' ) }
						>
							{ __( 'Resolve', 'omobile' ) }
						</Button>
					) }
				</>
			}
		>
			<div className="om-crash-columns">
				<div>
					<ReportCards crash={ crash } />
					<TrendChart days={ crash.trend } />
				</div>
				<div>
					<Stats>
						<Stat
							label={ __( 'Reports', 'omobile' ) }
							value={ crash.count }
							note={ sprintf(
								/* translators: %s: a number of reports. */
								__( '%s fatal', 'omobile' ),
								formatNumber( crash.fatal_count )
							) }
						/>
						<Stat
							label={ __( 'Devices affected', 'omobile' ) }
							value={ crash.devices || null }
						/>
					</Stats>
					<Breakdown
						title={ __( 'Versions', 'omobile' ) }
						rows={ crash.versions }
						label={ ( row ) =>
							onPlatform( row.platform, row.app_version )
						}
					/>
					<Breakdown
						title={ __( 'Systems', 'omobile' ) }
						rows={ crash.systems }
						label={ ( row ) =>
							onPlatform( row.platform, row.os_version )
						}
					/>
					<Breakdown
						title={ __( 'Models', 'omobile' ) }
						rows={ crash.models }
						label={ ( row ) =>
							row.device_model || __( 'Unknown', 'omobile' )
						}
					/>
				</div>
			</div>
			{ dialog === 'delete' && (
				<DeleteDialog
					crash={ crash }
					onClose={ close }
					onGone={ onGone }
				/>
			) }
			{ dialog && dialog !== 'delete' && (
				<IssueDialog
					crash={ crash }
					resolve={ dialog === 'resolve' }
					onClose={ close }
				/>
			) }
		</Screen>
	);
}

export function CrashScreen( {
	id,
	onGone,
}: {
	id: number;
	onGone: () => void;
} ) {
	const query = useRoute( 'getCrash', { id } );

	return (
		<div className="om-crash">
			<TabLink tab="crashes">
				{ __( '← All crashes', 'omobile' ) }
			</TabLink>
			<Loaded query={ query }>
				{ ( crash ) => (
					<CrashDetail crash={ crash } onGone={ onGone } />
				) }
			</Loaded>
		</div>
	);
}
