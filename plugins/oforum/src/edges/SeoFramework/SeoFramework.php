<?php

declare( strict_types=1 );

namespace OForum\SeoFramework;

use OForum\Runtime\Time;
use OForum\Seo\Head;
use OForum\Seo\Sitemap;

/** @internal */
final class SeoFramework {
	/** It writes one sitemap, which may hold 50,000 addresses, its own included. */
	private const THREADS = 45000;

	public function __construct( private Head $head, private Sitemap $sitemap ) {}

	/** @return array<mixed> */
	public function add_addresses( mixed $urls ): array {
		$urls = (array) $urls;
		foreach ( $this->sitemap->entries( 1, self::THREADS ) as $entry ) {
			$urls[ $entry['loc'] ] = array( 'lastmod' => isset( $entry['lastmod'] ) ? Time::sql( (int) strtotime( $entry['lastmod'] ) ) : null );
		}

		return $urls;
	}

	/** @param mixed $other_page Given when it asks about another page than the one shown. */
	public function title( mixed $theirs, mixed $other_page = null ): mixed {
		return $other_page ? $theirs : $this->head->own_title();
	}

	/**
	 * @param array<string, mixed> $tags
	 * @return array<string, mixed>
	 */
	public function tags( array $tags ): array {
		if ( isset( $tags['canonical'] ) ) {
			$tags['canonical']['attributes']['href'] = $this->head->url();
		}
		if ( isset( $tags['og:url'] ) ) {
			$tags['og:url']['attributes']['content'] = $this->head->url();
		}
		if ( $this->head->is_indexed() ) {
			return $tags;
		}
		unset( $tags['canonical'] );
		$attributes = array(
			'name'    => 'robots',
			'content' => 'noindex',
		);

		return array( 'robots' => compact( 'attributes' ) ) + $tags;
	}

	/** It takes core's canonical link away, and on its own would write none for a thread. */
	public static function supports_page(): bool {
		return true;
	}

	/** @return array{} Its graph would describe the forum page a second time. */
	public static function no_graph(): array {
		return array();
	}
}
