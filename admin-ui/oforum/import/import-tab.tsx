import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { download } from '@wordpress/icons';
import { useState } from 'react';
import { ConfirmDialog, Empty, Loaded, Screen, Stat, Stats, toast } from '#kit';
import { change, useRoute } from '../api';
import { Progress } from './progress';
import { Report } from './report';
import './import.css';

export default function ImportTab() {
	const query = useRoute( 'getImport' );
	const [ confirming, setConfirming ] = useState( false );
	const { found, run } = query.data ?? {};
	const hasData = !! found && Object.values( found ).some( Boolean );
	const isImporting = !! run && ! run.dry_run && ! run.finished_at;

	return (
		<Screen
			title={ __( 'Import from bbPress', 'oforum' ) }
			description={ __(
				'Brings over forums, topics, replies, tags, subscriptions, favourites and moderators. bbPress’s data is not changed, and nobody is mailed. Importing again adds only what is new.',
				'oforum'
			) }
			actions={
				hasData && (
					<>
						<Button
							variant="secondary"
							disabled={ !! run && ! run.finished_at }
							accessibleWhenDisabled
							onClick={ () =>
								change( 'startImport', {
									dry_run: true,
								} ).catch( toast )
							}
						>
							{ __( 'Dry run', 'oforum' ) }
						</Button>
						<Button
							variant="primary"
							disabled={ isImporting }
							accessibleWhenDisabled
							onClick={ () => setConfirming( true ) }
						>
							{ __( 'Import', 'oforum' ) }
						</Button>
					</>
				)
			}
		>
			<Loaded query={ query }>
				{ ( { found: { forums, topics, replies } } ) =>
					hasData ? (
						<Stats>
							<Stat
								label={ __( 'Forums in bbPress', 'oforum' ) }
								value={ forums }
							/>
							<Stat
								label={ __( 'Topics', 'oforum' ) }
								value={ topics }
							/>
							<Stat
								label={ __( 'Replies', 'oforum' ) }
								value={ replies }
							/>
						</Stats>
					) : (
						<Empty
							icon={ download }
							title={ __( 'No bbPress data found', 'oforum' ) }
						>
							{ __(
								'The importer reads this site’s own database, whether or not bbPress is active. If your forum is on another site, install OForum there.',
								'oforum'
							) }
						</Empty>
					)
				}
			</Loaded>
			{ run && ! run.finished_at && (
				<Progress key={ run.id } run={ run } onDone={ query.refetch } />
			) }
			{ run?.finished_at && <Report run={ run } /> }
			{ confirming && (
				<ConfirmDialog
					title={ __( 'Import from bbPress?', 'oforum' ) }
					confirmLabel={ __( 'Start the import', 'oforum' ) }
					onConfirm={ () => change( 'startImport' ) }
					onClose={ () => setConfirming( false ) }
				>
					{ __(
						'Rooms and threads appear as they arrive. At the end, bbPress’s addresses start to lead to them. An import cannot be undone, so back up the database first.',
						'oforum'
					) }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
