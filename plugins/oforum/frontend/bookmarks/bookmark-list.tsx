import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, usePage } from '../kit';
import { attempt } from '../overlay/menu';
import { Avatar } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';

export function BookmarkList() {
	const [ page, setPage ] = useState( 1 );

	return (
		<Loaded query={ usePage( 'listBookmarks', { page } ) }>
			{ ( { items, pages } ) => (
				<>
					{ ! items.length && (
						<Empty>
							{ __(
								'No bookmarks yet. Save a post from its menu.',
								'oforum'
							) }
						</Empty>
					) }
					<ul className="of-lines">
						{ items.map(
							( { post_id, title, excerpt, url, author } ) => (
								<li key={ post_id }>
									<Avatar member={ author } />
									<div className="of-lines__text">
										<a className="of-name" href={ url }>
											<bdi>{ title }</bdi>
										</a>
										<p className="of-meta">
											<bdi>
												<b>{ author.name }</b>{ ' ' }
												{ excerpt }
											</bdi>
										</p>
									</div>
									<button
										type="button"
										className="of-tool"
										onClick={ () =>
											attempt( () =>
												change( 'removeBookmark', {
													post_id,
												} )
											)
										}
									>
										{ __( 'Remove', 'oforum' ) }
									</button>
								</li>
							)
						) }
					</ul>
					<Pager page={ page } pages={ pages } onChange={ setPage } />
				</>
			) }
		</Loaded>
	);
}
