<?php

declare( strict_types=1 );

namespace OForum\Aioseo;

use OForum\Seo\Head;
use OForum\Seo\SitemapFiles;

/** @internal */
final class Aioseo {
	public function __construct( private Head $head, private SitemapFiles $sitemaps ) {}

	/** @return array<mixed> */
	public function add_sitemaps( mixed $indexes ): array {
		$entry = static fn( string $url ): array => array(
			'loc'     => $url,
			'lastmod' => '',
			'count'   => '',
		);

		return array_merge( (array) $indexes, array_map( $entry, $this->sitemaps->urls() ) );
	}

	public function robots( mixed $theirs ): mixed {
		return $this->head->is_indexed() ? $theirs : array( 'noindex' => 'noindex' ) + (array) $theirs;
	}

	/** @return array<mixed> Only the tags that the owner has turned on. */
	public function social_tags( mixed $theirs ): array {
		$tags = (array) $theirs;
		foreach ( $tags as $name => $value ) {
			$tags[ $name ] = match ( $name ) {
				'og:title', 'twitter:title' => $this->head->whole_title(),
				'og:description', 'twitter:description' => $this->head->description( $value ),
				'og:url' => $this->head->url(),
				// They give the author by a display name, which may be an email address.
				'twitter:label1', 'twitter:data1', 'twitter:label2', 'twitter:data2' => '',
				default => $value,
			};
		}

		return $tags;
	}

	/** Its graph would describe the forum page a second time. */
	public static function disables_graph(): bool {
		return true;
	}

	/** As in the social tags. */
	public static function names_author(): bool {
		return false;
	}
}
