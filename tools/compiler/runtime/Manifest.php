<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * The compiled contract.
 *
 * @internal
 * @phpstan-type Handler array{class-string, string}
 * @phpstan-type Facts array{
 *     slug: non-empty-string,
 *     name: string,
 *     version: string,
 *     prefix: string,
 *     rest_namespace: non-falsy-string,
 *     gate: class-string<Rest\Gate>,
 *     schema_version: int,
 *     fingerprint: string,
 *     tables: list<string>,
 *     post_types: list<string>,
 *     jobs: array<non-empty-string, array{every: string, handler: Handler}>
 * }
 * @phpstan-type Footprint array{
 *     options: list<string>,
 *     user_meta: list<string>,
 *     user_options: list<string>,
 *     post_meta: list<string>,
 *     capabilities: array<string, list<string>>,
 *     roles: array<string, array{label: string, capabilities: list<string>}>,
 *     migrations: array<int, Handler|null>,
 *     install: list<Handler>,
 *     uninstall: list<Handler>
 * }
 */
final class Manifest {
	/** @var array<string, mixed> */
	private static array $loaded = array();

	/**
	 * @template Key of key-of<Facts>
	 * @param Key $key
	 * @return Facts[Key]
	 */
	public static function get( string $key ): mixed {
		return self::load( 'manifest' )[ $key ];
	}

	/** @return Footprint */
	public static function footprint(): array {
		return self::load( 'footprint' );
	}

	/** What a data file in generated/ returns. */
	public static function load( string $name ): mixed {
		return self::$loaded[ $name ] ??= require self::path( "generated/{$name}.php" );
	}

	public static function path( string $relative ): string {
		return dirname( __DIR__, 2 ) . "/{$relative}";
	}

	public static function main_file(): string {
		return self::path( 'plugin-slug.php' );
	}
}
