import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Card } from '#kit';
import type { Api } from '#oforum';
import { useMove } from './use-move';
import './uploads.css';

type Storage = Api[ 'getUploadStorage' ][ 'output' ];

function describe(
	storage: Storage,
	isMoving: boolean,
	hasEnded: boolean
): string {
	const left = storage.database.count;
	if ( isMoving ) {
		return __(
			'The move is under way, and goes on in the background if you leave. Every image and file stays available.',
			'oforum'
		);
	}
	if ( hasEnded && left ) {
		return sprintf(
			/* translators: %d: a number. */
			_n(
				'The move is done. %d upload is incomplete, and stays in the database.',
				'The move is done. %d uploads are incomplete, and stay in the database.',
				left,
				'oforum'
			),
			left
		);
	}

	return storage.keeps_in === 'folder' && ! left
		? __(
				'All images and files are in the uploads folder. Back it up together with the database, which holds their keys.',
				'oforum'
			)
		: __(
				'Moving makes the database smaller, and lets the web server send public images without starting WordPress. Addresses stay the same. It cannot be undone, so back up first. If the site runs on several hosts, they must share the uploads folder.',
				'oforum'
			);
}

export function MoveCard( { storage }: { storage: Storage } ) {
	const { start, isRunning, hasEnded, error } = useMove();
	const { database, folder } = storage;
	const isMoving = ( isRunning || storage.is_moving ) && ! error;
	const isDone = storage.keeps_in === 'folder' && ! database.count;
	const title = __( 'Move to the uploads folder', 'oforum' );

	return (
		<Card
			title={ isDone ? __( 'Nothing to move', 'oforum' ) : title }
			actions={
				! isDone && (
					<Button
						variant="primary"
						isBusy={ isRunning }
						disabled={ isRunning }
						accessibleWhenDisabled
						onClick={ start }
					>
						{ storage.is_moving
							? __( 'Go on', 'oforum' )
							: __( 'Start the move', 'oforum' ) }
					</Button>
				)
			}
		>
			{ isMoving && (
				<progress
					className="of-uploads-bar"
					aria-label={ title }
					max={ database.bytes + folder.bytes || 1 }
					value={ folder.bytes }
				/>
			) }
			<div className="kit-muted" role="status">
				{ describe( storage, isMoving, hasEnded ) }
			</div>
			{ error && (
				<p className="kit-alert" role="alert">
					{ __( 'It stopped, and nothing is lost.', 'oforum' ) }{ ' ' }
					{ error.message }
				</p>
			) }
		</Card>
	);
}
