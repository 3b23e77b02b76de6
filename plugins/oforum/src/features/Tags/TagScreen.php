<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Pages\Breadcrumbs;
use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Pages\SortedList;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;

/**
 * The threads that have a tag.
 *
 * @internal
 */
final class TagScreen {
	public function __construct(
		private SortedList $list,
		private ThreadStore $threads,
		private ForumPage $forum,
		private Breadcrumbs $crumbs,
		private Urls $urls
	) {}

	/** A tag exists for those who see a thread with it. */
	public function make( Viewer $viewer, int $page ): ?Screen {
		$tag  = rawurldecode( Query::path_part( 'of_tag' ) );
		$slug = TagList::slug( $tag );
		$name = $this->spelling( $tag, $viewer );
		if ( null === $name ) {
			return null;
		}
		$args   = array(
			'tag'    => $name,
			'crumbs' => $this->crumbs->to_page( $name, $this->urls->tag( $slug ) ),
		);
		$screen = new Screen( 'tag-page', array( "#{$name}", $this->forum->title() ), $args );
		$url    = fn( int $number ): string => $this->urls->tag( $slug, $number );

		return $this->list->fill( $screen, compact( 'tag' ), array(), $viewer, $page, $url );
	}

	/** As the newest thread with the tag has it. */
	private function spelling( string $tag, Viewer $viewer ): ?string {
		$query  = array(
			'tag'      => $tag,
			'orderby'  => 'date',
			'page'     => 1,
			'per_page' => 1,
		);
		$newest = array_key_first( $this->threads->page( $query, $viewer ) );

		foreach ( $newest ? TagList::of( $newest ) : array() as $name ) {
			if ( TagList::slug( $name ) === TagList::slug( $tag ) ) {
				return $name;
			}
		}

		return null;
	}
}
