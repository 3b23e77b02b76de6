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

	/**
	 * @param array<int, array<string, mixed>> $rows
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_threads( array $rows ): array {
		foreach ( array_keys( $rows ) as $id ) {
			$rows[ $id ]['tags'] = array_map( array( $this, 'one' ), TagList::of( $id ) );
		}

		return $rows;
	}
}
