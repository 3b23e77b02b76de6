<?php

declare( strict_types=1 );

namespace OForum\Members;

/**
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class MemberRoutes {
	public function __construct( private Members $members ) {}

	/**
	 * @param array{q: string} $input
	 * @return list<MemberShape>
	 */
	public function suggest( array $input ): array {
		return $this->members->suggest( $input['q'] );
	}
}
