import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { trash } from '@wordpress/icons';
import { useState } from 'react';
import { Card, ConfirmDialog, Loaded, Time } from '#kit';
import type { SourceMap } from '#omobile';
import { change, usePage } from '../api';
import { onPlatform } from './labels';
import { Pager } from './pager';
import { UploadDialog } from './upload-dialog';

const nameOf = ( { platform, app_version, bundle }: SourceMap ) =>
	`${ onPlatform( platform, app_version ) } ${ bundle }`.trim();

export function SourceMapsCard() {
	const [ page, setPage ] = useState( 1 );
	const query = usePage( 'listSourceMaps', { page, per_page: 5 } );
	const [ uploading, setUploading ] = useState( false );
	const [ deleting, setDeleting ] = useState< SourceMap >();

	return (
		<Card
			title={ __( 'Source maps', 'omobile' ) }
			description={ __(
				'With a release’s map, its JavaScript frames show their original files, names and code.',
				'omobile'
			) }
			actions={
				<Button
					variant="secondary"
					size="compact"
					onClick={ () => setUploading( true ) }
				>
					{ __( 'Upload source map', 'omobile' ) }
				</Button>
			}
		>
			<Loaded query={ query }>
				{ ( { items, pages, total } ) => (
					<>
						{ ! total && (
							<p className="kit-muted om-crash-note">
								{ __( 'None yet.', 'omobile' ) }
							</p>
						) }
						{ items.length > 0 && (
							<ul className="om-source-maps">
								{ items.map( ( map ) => (
									<li key={ map.id }>
										<b>{ nameOf( map ) }</b>
										<span className="kit-muted">
											<Time value={ map.created_at } />
										</span>
										<Button
											icon={ trash }
											size="small"
											label={ sprintf(
												/* translators: %s: a platform and version. */
												__(
													'Delete the map of %s',
													'omobile'
												),
												nameOf( map )
											) }
											onClick={ () => setDeleting( map ) }
										/>
									</li>
								) ) }
							</ul>
						) }
						<Pager
							page={ page }
							pages={ pages }
							onChange={ setPage }
						/>
					</>
				) }
			</Loaded>
			{ uploading && (
				<UploadDialog onClose={ () => setUploading( false ) } />
			) }
			{ deleting && (
				<ConfirmDialog
					title={ sprintf(
						/* translators: %s: a platform and version. */
						__( 'Delete the map of %s?', 'omobile' ),
						nameOf( deleting )
					) }
					confirmLabel={ __( 'Delete source map', 'omobile' ) }
					onConfirm={ () =>
						change( 'deleteSourceMap', { id: deleting.id } ).then(
							() => setPage( 1 )
						)
					}
					onClose={ () => setDeleting( undefined ) }
				>
					{ __(
						'That release’s frames are then shown as they were reported.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Card>
	);
}
