import { __ } from '@wordpress/i18n';
import { call } from '../api';
import { useLookup } from '../composer/use-lookup';

const find = ( title: string ) =>
	call( 'similarThreads', { title: title.slice( 0, 200 ) } );

export function SimilarThreads( { title }: { title: string } ) {
	const threads = useLookup( title, find ).slice( 0, 3 );

	return (
		<div className="of-similar" aria-live="polite">
			{ threads.length > 0 && (
				<b>{ __( 'Is it one of these?', 'oforum' ) }</b>
			) }
			{ threads.map( ( { id, title: name, url, solved } ) => (
				<a key={ id } href={ url } target="_blank" rel="noreferrer">
					<bdi>{ name }</bdi>{ ' ' }
					{ solved && (
						<span className="of-badge of-badge--solved">
							{ __( 'Solved', 'oforum' ) }
						</span>
					) }
				</a>
			) ) }
		</div>
	);
}
