import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import type { CrashReport, Platform } from '#omobile';
import { PLATFORMS } from '../devices/platforms';
import { CopyButton } from './copy-button';
import { onPlatform } from './labels';
import type { ShownFrame } from './symbolicate';
import { UploadDialog } from './upload-dialog';
import { useOriginalFrames, type MapState } from './use-original-frames';

type Traced = Pick<
	CrashReport,
	'frames' | 'stack_trace' | 'platform' | 'app_version'
>;

const placeOf = ( { file, line, column }: ShownFrame ) =>
	[ file, line, column ].filter( Boolean ).join( ':' );

function FrameRow( { frame, open }: { frame: ShownFrame; open?: boolean } ) {
	const title = (
		<>
			{ frame.function && <b>{ frame.function }</b> }{ ' ' }
			<span>{ placeOf( frame ) }</span>
		</>
	);

	return frame.code?.length ? (
		<details className="om-frame" open={ open }>
			<summary>{ title }</summary>
			<div className="om-frame__code">
				{ frame.code.map( ( { number, text } ) => (
					<div
						key={ number }
						aria-current={ number === frame.line || undefined }
					>
						<span>{ number }</span>
						{ text }
					</div>
				) ) }
			</div>
		</details>
	) : (
		<div className="om-frame">{ title }</div>
	);
}

/** The app's own frames, with each long run of others folded away. */
function Frames( { frames }: { frames: ShownFrame[] } ) {
	const culprit = frames.find( ( { in_app } ) => in_app );
	const runs: ShownFrame[][] = [];
	for ( const frame of frames ) {
		if ( runs.at( -1 )?.[ 0 ]?.in_app !== frame.in_app ) {
			runs.push( [] );
		}
		runs.at( -1 )!.push( frame );
	}

	return (
		<div className="om-frames" dir="ltr">
			{ runs.map( ( run, index ) => {
				const rows = run.map( ( frame, row ) => (
					<FrameRow
						key={ row }
						frame={ frame }
						open={ frame === culprit }
					/>
				) );
				/* translators: %d: a number. */
				const folded = _n(
					'%d framework frame',
					'%d framework frames',
					run.length,
					'omobile'
				);

				return run[ 0 ]!.in_app || ! culprit || run.length === 1 ? (
					<div
						key={ index }
						className={ run[ 0 ]!.in_app ? 'is-own' : undefined }
					>
						{ rows }
					</div>
				) : (
					<details key={ index }>
						<summary className="om-frame">
							{ sprintf( folded, run.length ) }
						</summary>
						{ rows }
					</details>
				);
			} ) }
		</div>
	);
}

function mapNote( state: MapState, release: string ): string {
	if ( state instanceof Error ) {
		return sprintf(
			/* translators: %s: the cause. */
			__( 'The source map could not be used: %s', 'omobile' ),
			state.message
		);
	}

	return {
		needless: '',
		loading: __( 'Looking for a source map…', 'omobile' ),
		/* translators: %s: a platform and version. */
		missing: sprintf( __( '%s has no source map.', 'omobile' ), release ),
		applied: sprintf(
			/* translators: %s: a platform and version. */
			__( 'Shown with the source map of %s.', 'omobile' ),
			release
		),
		unfit: sprintf(
			/* translators: %s: a platform and version. */
			__(
				'The source map of %s fits none of these frames. It may be from another build.',
				'omobile'
			),
			release
		),
	}[ state ];
}

export function StackTrace( { report }: { report: Traced } ) {
	const { frames, state } = useOriginalFrames( report );
	const [ raw, setRaw ] = useState( false );
	const [ uploading, setUploading ] = useState( false );
	const known = Object.hasOwn( PLATFORMS, report.platform );
	const asText = raw || ! frames.length;

	if ( ! report.stack_trace ) {
		return (
			<p className="kit-muted om-crash-note">
				{ __( 'This report has no stack trace.', 'omobile' ) }
			</p>
		);
	}

	return (
		<>
			{ asText ? (
				<pre className="om-block" dir="ltr">
					{ report.stack_trace }
				</pre>
			) : (
				<Frames frames={ frames } />
			) }
			<div className="kit-actions">
				{ frames.length > 0 && (
					<Button
						variant="secondary"
						size="compact"
						onClick={ () => setRaw( ! raw ) }
					>
						{ raw
							? __( 'Show frames', 'omobile' )
							: __( 'Show as reported', 'omobile' ) }
					</Button>
				) }
				<CopyButton
					label={ __( 'Copy trace', 'omobile' ) }
					text={
						asText || state !== 'applied'
							? report.stack_trace
							: frames
									.map(
										( frame ) =>
											`at ${ frame.function } (${ placeOf( frame ) })`
									)
									.join( '\n' )
					}
				/>
				{ known && (
					<span className="kit-muted" role="status">
						{ mapNote(
							state,
							onPlatform( report.platform, report.app_version )
						) }
					</span>
				) }
				{ known && ( state === 'missing' || state === 'unfit' ) && (
					<Button
						variant="link"
						onClick={ () => setUploading( true ) }
					>
						{ __( 'Upload source map', 'omobile' ) }
					</Button>
				) }
			</div>
			{ uploading && (
				<UploadDialog
					platform={ report.platform as Platform }
					appVersion={ report.app_version }
					onClose={ () => setUploading( false ) }
				/>
			) }
		</>
	);
}
