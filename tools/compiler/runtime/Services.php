<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use LogicException;
use ReflectionClass;
use ReflectionNamedType;

/**
 * Makes each class once, when it is first needed, with the classes its constructor asks for.
 * Instances outlive switch_to_blog(), so they must not keep one site's data.
 *
 * @internal
 */
final class Services {
	/** @var array<string, mixed> */
	private static array $made = array();

	/**
	 * @template T of object
	 * @param class-string<T> $name
	 * @return T
	 */
	public static function get( string $name ): object {
		return self::$made[ $name ] ??= self::make( $name );
	}

	/** @param array{class-string, string} $handler */
	public static function call( array $handler, mixed ...$args ): mixed {
		return self::get( $handler[0] )->{$handler[1]}( ...$args );
	}

	/** Drops every instance and what it remembered, as the end of a request does. */
	public static function reset(): void {
		self::$made = array();
	}

	/** @param class-string $name */
	private static function make( string $name ): object {
		$class = new ReflectionClass( $name );
		$args  = array();

		foreach ( $class->getConstructor()?->getParameters() ?? array() as $parameter ) {
			$type = $parameter->getType();
			if ( ! $type instanceof ReflectionNamedType || ! class_exists( $type->getName() ) ) {
				throw new LogicException( "{$name} cannot be made: \${$parameter->getName()} is not a class." );
			}
			$args[] = self::get( $type->getName() );
		}

		return $class->newInstanceArgs( $args );
	}
}
