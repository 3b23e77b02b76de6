<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\Urls;
use OForum\Runtime\Time;
use OForum\Runtime\Uncacheable;

/**
 * Every room and thread that a guest may see, whoever asks: sitemaps are cached and shared.
 *
 * @internal
 */
final class Sitemap {
	public function __construct( private ThreadStore $threads, private Urls $urls ) {}

	public function pages( int $per_page ): int {
		$guest = Viewer::of( 0 );
		$query = array(
			'orderby'  => 'date',
			'page'     => 1,
			'per_page' => $per_page,
		);

		return $guest->rooms ? max( 1, (int) ceil( $this->threads->total( $query, $guest ) / $per_page ) ) : 0;
	}

	/** @return list<array{loc: string, lastmod?: string}> The first page has the rooms too. */
	public function entries( int $page, int $per_page ): array {
		// No purge could name each of a plugin's sitemap files.
		Uncacheable::mark();

		$guest   = Viewer::of( 0 );
		$entries = array();

		foreach ( 1 === $page ? $guest->rooms : array() as $room ) {
			$entries[] = array( 'loc' => $this->urls->room( $room->slug ) );
		}
		foreach ( $this->threads->addresses( $guest, min( 1000000, max( 1, $page ) ), $per_page ) as $row ) {
			$entries[] = array(
				'loc'     => $this->urls->thread( $row['post_name'] ),
				'lastmod' => Time::iso( (string) $row['last_post_at'] ),
			);
		}

		return $entries;
	}
}
