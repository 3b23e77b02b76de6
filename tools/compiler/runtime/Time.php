<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Moments as the database stores them and as replies send them. Both are UTC.
 *
 * @internal
 */
final class Time {
	public static function sql( ?int $timestamp = null ): string {
		return gmdate( 'Y-m-d H:i:s', $timestamp ?? time() );
	}

	/** @return ($sql is null ? null : string) */
	public static function iso( ?string $sql ): ?string {
		return null === $sql ? null : str_replace( ' ', 'T', $sql ) . 'Z';
	}

	public static function timestamp( string $sql ): int {
		return (int) strtotime( "{$sql} UTC" );
	}
}
