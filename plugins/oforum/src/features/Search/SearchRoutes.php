<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type SearchInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SearchOutput from \OForum\Runtime\Shapes
 */
final class SearchRoutes {
	public function __construct( private Search $search ) {}

	/**
	 * @param SearchInput $input
	 * @return SearchOutput
	 */
	public function search( array $input ): array {
		return $this->search->run( $input, Viewer::current() );
	}
}
