import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { change, usePage } from '../kit';
import { attempt } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { Avatar, Name } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';

export function BlockList() {
	const [ page, setPage ] = useState( 1 );
	const unblock = ( memberId: number, isLast: boolean ) =>
		attempt( async () => {
			await change( 'unblockMember', { member_id: memberId } );
			setPage( isLast ? Math.max( 1, page - 1 ) : page );
			toast( __( 'Unblocked.', 'oforum' ) );
		} );

	return (
		<Loaded query={ usePage( 'listBlocks', { page } ) }>
			{ ( { items, pages } ) => (
				<div className="of-stack">
					{ items.length ? (
						<ul className="of-lines">
							{ items.map( ( member ) => (
								<li key={ member.id }>
									<Avatar member={ member } />
									<span className="of-lines__text">
										<Name member={ member } />
									</span>
									<button
										type="button"
										className="of-tool"
										aria-label={ sprintf(
											/* translators: %s: a member. */
											__( 'Unblock %s', 'oforum' ),
											member.name
										) }
										onClick={ () =>
											unblock(
												member.id,
												items.length === 1
											)
										}
									>
										{ __( 'Unblock', 'oforum' ) }
									</button>
								</li>
							) ) }
						</ul>
					) : (
						<Empty>
							{ __(
								'You have blocked nobody. Block a member from their profile or a post’s menu, and their posts are folded away and notify you no more.',
								'oforum'
							) }
						</Empty>
					) }
					<Pager page={ page } pages={ pages } onChange={ setPage } />
				</div>
			) }
		</Loaded>
	);
}
