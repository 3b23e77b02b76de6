<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * Frames of Java and Kotlin on Android.
 *
 * @internal
 */
final class Java {
	private const FRAMEWORK = '/^(?:androidx?|javax?|jdk|sun|kotlinx?|dalvik|libcore|okhttp3|okio|retrofit2|dagger'
		. '|com\.(?:android|google|facebook|squareup|bumptech|swmansion)|io\.(?:flutter|reactivex|sentry|ktor)'
		. '|org\.(?:json|chromium|apache|jetbrains)|expo\.modules)\./';

	/** What the compiler adds between a lambda and its caller. */
	private const SYNTHETIC = '/\$\$(?:ExternalSynthetic|InternalSynthetic|Lambda)|\$r8\$lambda|\.access\$|-\$\$Nest/';

	public static function read( string $line ): ?Frame {
		// A module may come first: java.base/java.util.ArrayList.get.
		if ( ! preg_match( '#^at (?:[\w.@]++/++(?=[a-z]))?([^\s(]++)\(([^()]*+)\)#', $line, $part ) ) {
			return null;
		}
		list( $file, $number ) = Frame::position( $part[2] );

		return self::frame( $part[1], $file, $number );
	}

	public static function frame( string $name, string $file, ?int $line ): Frame {
		// Each build numbers its lambdas and anonymous classes anew.
		$signature = (string) preg_replace( '/\$(?:lambda[-$])?\d++/', '', $name );

		return new Frame( 'java', $signature, ! preg_match( self::FRAMEWORK, $name ) && ! preg_match( self::SYNTHETIC, $name ), $name, $file, $line );
	}
}
