<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class MemberRoutes {
	public function __construct( private Members $members, private Directory $directory ) {}

	/** @return list<MemberShape> */
	public function suggest( string $q, Viewer $viewer ): array {
		return array_values( $this->members->many( $this->directory->suggest( $q, $viewer ) ) );
	}
}
