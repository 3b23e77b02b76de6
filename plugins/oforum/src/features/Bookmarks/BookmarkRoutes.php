<?php

declare( strict_types=1 );

namespace OForum\Bookmarks;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\Subjects;
use OForum\Members\Bylines;
use OForum\Members\Members;
use OForum\Permalinks\Urls;
use OForum\Runtime\Rest\Reply;
use OForum\Runtime\Time;
use OForum\Storage\Posts;

/**
 * Bookmarks are private, so a banned member keeps them.
 *
 * @internal
 * @phpstan-import-type BookmarkShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ListBookmarksInput from \OForum\Runtime\Shapes
 */
final class BookmarkRoutes {
	private const EXCERPT_LENGTH = 160;

	public function __construct( private BookmarkStore $store, private Subjects $subjects, private Members $members, private Urls $urls ) {}

	/**
	 * @param ListBookmarksInput $input
	 * @return Reply<list<BookmarkShape>>
	 */
	public function index( array $input ): Reply {
		list( $rows, $total ) = $this->store->page( Viewer::current(), $input['page'], $input['per_page'] );

		$posts     = Posts::many( array_map( 'intval', array( ...array_column( $rows, 'post_id' ), ...array_column( $rows, 'thread_id' ) ) ) );
		$members   = $this->members->named_in( $rows, 'author_id' );
		$bookmarks = array();
		foreach ( $rows as $row ) {
			$id = (int) $row['post_id'];
			if ( isset( $posts[ $id ], $posts[ $row['thread_id'] ] ) ) {
				$bookmarks[] = array(
					'post_id'    => $id,
					'title'      => Text::decode( $posts[ $row['thread_id'] ]->post_title ),
					'excerpt'    => Text::shorten( Text::of_html( $posts[ $id ]->post_content ), self::EXCERPT_LENGTH ),
					'url'        => $this->urls->post( $posts[ $row['thread_id'] ], $id ),
					'author'     => Bylines::author_of( $id, $members[ $row['author_id'] ] ),
					'created_at' => Time::iso( (string) $row['created_at'] ),
				);
			}
		}

		return Reply::page( $bookmarks, $total, $input['per_page'] );
	}

	/** @param array{post_id: int} $input */
	public function add( array $input ): void {
		$viewer = Viewer::current();
		$this->store->add( $viewer->id, $this->subjects->seen( $input['post_id'], $viewer )->post->id );
	}

	/** @param array{post_id: int} $input */
	public function remove( array $input ): void {
		$this->store->remove( get_current_user_id(), $input['post_id'] );
	}
}
