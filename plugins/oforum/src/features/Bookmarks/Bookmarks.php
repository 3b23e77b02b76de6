<?php

declare( strict_types=1 );

namespace OForum\Bookmarks;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\Subjects;
use OForum\Members\Bylines;
use OForum\Members\Members;
use OForum\Permalinks\Urls;
use OForum\Runtime\Time;
use OForum\Storage\Posts;
use OForum\Tables\BookmarksTable;

/**
 * Bookmarks are private, so a banned member keeps them.
 *
 * @internal
 * @phpstan-import-type BookmarkShape from \OForum\Runtime\Shapes
 */
final class Bookmarks {
	private const EXCERPT_LENGTH = 160;

	public function __construct(
		private BookmarksTable $table,
		private BookmarkStore $store,
		private Subjects $subjects,
		private Members $members,
		private Urls $urls,
	) {}

	/** @return array{list<BookmarkShape>, int} */
	public function page( int $page, int $per_page, Viewer $viewer ): array {
		list( $rows, $total ) = $this->store->page( $viewer, $page, $per_page );

		$posts     = Posts::many( array_map( 'intval', array( ...array_column( $rows, 'post_id' ), ...array_column( $rows, 'thread_id' ) ) ) );
		$members   = $this->members->named_in( $rows, 'author_id' );
		$bookmarks = array();
		foreach ( $rows as $row ) {
			$id = (int) $row['post_id'];
			if ( isset( $posts[ $id ], $posts[ $row['thread_id'] ] ) ) {
				$bookmarks[] = array(
					'post_id'    => $id,
					'title'      => Text::decode( $posts[ $row['thread_id'] ]->post_title ),
					'excerpt'    => Text::excerpt( $posts[ $id ]->post_content, self::EXCERPT_LENGTH ),
					'url'        => $this->urls->post( $posts[ $row['thread_id'] ], $id ),
					'author'     => Bylines::author_of( $id, $members[ $row['author_id'] ] ),
					'created_at' => Time::iso( (string) $row['created_at'] ),
				);
			}
		}

		return array( $bookmarks, $total );
	}

	public function add( int $post_id, Viewer $viewer ): void {
		$this->keep( $viewer->id, $this->subjects->seen( $post_id, $viewer )->post->id );
	}

	/** Without asking whether they may see the post. */
	public function keep( int $user_id, int $post_id ): void {
		$this->table->insert_if_new( compact( 'user_id', 'post_id' ) );
	}

	public function remove( int $post_id, int $caller_id ): void {
		$this->table->delete( array( 'user_id' => $caller_id ) + compact( 'post_id' ) );
	}
}
