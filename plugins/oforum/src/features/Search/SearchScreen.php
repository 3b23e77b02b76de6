<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Access\Viewer;
use OForum\Members\Directory;
use OForum\Pages\Breadcrumbs;
use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Failure;
use OForum\Runtime\Manifest;
use OForum\Runtime\Rest\Input;

/** @internal */
final class SearchScreen {
	private const FIELDS = array( 'q', 'room_id', 'thread_id', 'thread_type', 'member', 'date_from', 'date_to' );

	private const NOTHING = array(
		'results'   => array(),
		'total'     => 0,
		'max_pages' => 0,
	);

	public function __construct(
		private Search $search,
		private RoomViews $rooms,
		private Directory $directory,
		private ForumPage $forum,
		private Breadcrumbs $crumbs,
		private Urls $urls
	) {}

	public function make( Viewer $viewer, int $page ): Screen {
		$form  = array_combine( self::FIELDS, array_map( array( Query::class, 'text' ), self::FIELDS ) );
		$given = array_filter( $form, static fn( string $value ): bool => '' !== $value );
		$found = self::NOTHING;
		$error = null;

		try {
			$input = $given + array(
				'q'         => '',
				'page'      => $page,
				'group'     => (int) $form['thread_id'] ? 'post' : 'thread',
				'author_id' => $this->author_id( $form['member'], $viewer ),
			);
			$found = $this->search->run( Input::value( $input, Manifest::load( 'routes' )['search']['input'], '' ), $viewer );
		} catch ( Failure $failure ) {
			$error = $failure->getMessage();
		}

		/* translators: %s: what was searched for. */
		$title = '' === $form['q'] ? __( 'Search', 'oforum' ) : sprintf( __( 'Search for “%s”', 'oforum' ), $form['q'] );
		$args  = array(
			'results'         => array_map( fn( array $result ): array => $this->with_link_to_others( $result, $given ), $found['results'] ),
			'all_threads_url' => (int) $form['thread_id'] ? $this->url( array_diff_key( $given, array( 'thread_id' => true ) ) ) : null,
			'form'            => $form,
			'error'           => $error,
			'rooms'           => array_map( array( $this->rooms, 'link' ), array_values( $viewer->rooms ) ),
			'crumbs'          => $this->crumbs->to_page( __( 'Search', 'oforum' ), $this->urls->search() ),
		) + $found;

		$screen          = new Screen( 'search-page', array( $title, $this->forum->title() ), $args );
		$screen->indexed = false;

		return $screen->paged( $page, $found['max_pages'], fn( int $number ): string => $this->url( $given, $number ) );
	}

	/**
	 * @param array<string, mixed>  $result
	 * @param array<string, string> $given
	 * @return array<string, mixed>
	 */
	private function with_link_to_others( array $result, array $given ): array {
		$in_thread = array( 'thread_id' => (string) $result['thread_id'] ) + $given;

		return $result + array( 'others_url' => empty( $result['other_matches'] ) ? null : $this->url( $in_thread ) );
	}

	/** @param array<string, string> $fields */
	private function url( array $fields, int $page = 1 ): string {
		return add_query_arg( array_map( 'rawurlencode', $fields ), $this->urls->search( $page ) );
	}

	private function author_id( string $name, Viewer $viewer ): int {
		if ( '' === $name ) {
			return 0;
		}

		return $this->directory->find_profile( ltrim( $name, '@' ), $viewer )->ID
			?? throw Failure::invalid( 'member', __( 'No member has that username. It is the name after the @ on their profile.', 'oforum' ) );
	}
}
