<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\Urls;
use OForum\Runtime\Time;

/**
 * Every room and thread that a guest may see, whoever asks: sitemaps are cached and shared.
 *
 * @internal
 */
final class Sitemap {
	/** The SEO Framework writes one file, which may hold 50,000 addresses, its own included. */
	private const SEO_FRAMEWORK_THREADS = 45000;

	public function __construct( private ThreadStore $threads, private Urls $urls ) {}

	/** @return array<mixed> */
	public function add_to_yoast( mixed $providers ): array {
		return array_merge( (array) $providers, array( new YoastSitemap( $this ) ) );
	}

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

	/** @return array<mixed> */
	public function add_to_seo_framework( mixed $urls ): array {
		$urls = (array) $urls;
		foreach ( $this->entries( 1, self::SEO_FRAMEWORK_THREADS ) as $entry ) {
			$urls[ $entry['loc'] ] = array( 'lastmod' => isset( $entry['lastmod'] ) ? Time::sql( (int) strtotime( $entry['lastmod'] ) ) : null );
		}

		return $urls;
	}
}
