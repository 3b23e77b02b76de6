import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, usePage } from '../kit';
import { Empty, Loaded, Pager } from '../parts/states';
import { useConsole } from './context';
import { ReviewList, type Verdict } from './review-list';

const causes = (): Record< string, string > => ( {
	first_post: __(
		'None of this member’s posts had been approved yet.',
		'oforum'
	),
	link: __( 'It has a link, and its author is new.', 'oforum' ),
	words: __( 'It matches the site’s moderation word list.', 'oforum' ),
	akismet: __( 'Akismet takes it for spam.', 'oforum' ),
} );

export function PendingList() {
	const [ page, setPage ] = useState( 1 );
	const { report } = useConsole();
	const restore = ( ids: number[] ) =>
		report(
			change( 'moderatePosts', { action: 'restore', ids } ),
			__( 'Restored.', 'oforum' )
		);
	const verdicts: Verdict[] = [
		{
			label: __( 'Approve', 'oforum' ),
			run: ( ids ) =>
				report(
					change( 'moderatePosts', { action: 'approve', ids } ),
					__( 'Approved.', 'oforum' )
				),
		},
		{
			label: __( 'Delete', 'oforum' ),
			run: ( ids ) =>
				report(
					change( 'moderatePosts', { action: 'delete', ids } ),
					__( 'Moved to the trash.', 'oforum' ),
					restore
				),
		},
	];

	return (
		<Loaded query={ usePage( 'listPending', { page } ) }>
			{ ( { items, pages } ) => (
				<>
					{ ! items.length && (
						<Empty>
							{ __(
								'Nothing is waiting. A newcomer’s first post, and anything that looks like spam, appears here.',
								'oforum'
							) }
						</Empty>
					) }
					<ReviewList
						verdicts={ verdicts }
						reviews={ items.map( ( post ) => ( {
							id: post.id,
							post,
							note: causes()[ post.held_for ?? '' ],
						} ) ) }
					/>
					<Pager page={ page } pages={ pages } onChange={ setPage } />
				</>
			) }
		</Loaded>
	);
}
