<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

/**
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 */
final class Finding {
	/** @return FindingShape */
	public static function good( string $id, string $title, string $detail ): array {
		return self::of( $id, 'good', $title, $detail, '' );
	}

	/** @return FindingShape */
	public static function warning( string $id, string $title, string $detail, string $remedy ): array {
		return self::of( $id, 'warning', $title, $detail, $remedy );
	}

	/** @return FindingShape */
	public static function critical( string $id, string $title, string $detail, string $remedy ): array {
		return self::of( $id, 'critical', $title, $detail, $remedy );
	}

	public static function repair_remedy(): string {
		return __( 'Press Repair on OMobile’s Diagnostics tab, or run: wp omobile repair', 'omobile' );
	}

	/** @return FindingShape */
	private static function of( string $id, string $status, string $title, string $detail, string $remedy ): array {
		return compact( 'id', 'status', 'title', 'detail', 'remedy' );
	}
}
