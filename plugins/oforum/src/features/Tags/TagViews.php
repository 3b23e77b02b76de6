<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Permalinks\Urls;

/**
 * @internal
 * @phpstan-import-type TagShape from \OForum\Runtime\Shapes
 */
final class TagViews {
	public function __construct( private Urls $urls ) {}

	/** @return TagShape */
	public function one( string $name ): array {
		$slug = TagList::slug( $name );

		return array(
			'name' => $name,
			'slug' => rawurldecode( $slug ),
			'url'  => $this->urls->tag( $slug ),
		);
	}
}
