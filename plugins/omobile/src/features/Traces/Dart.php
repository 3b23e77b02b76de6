<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * Frames of Dart: the VM's, package:stack_trace's and those of an obfuscated build.
 *
 * @internal
 */
final class Dart {
	private const FRAMEWORK = '#^(?:dart:|org-dartlang-sdk:|package:(?:flutter|flutter_test|sky_engine|stack_trace|async'
		. '|collection|http|dio|provider|(?:flutter_|hooks_)?riverpod|(?:flutter_)?bloc|get|get_it|go_router|sqflite\w*+'
		. '|firebase_\w++|cloud_firestore|sentry\w*+)/)#';

	public static function read( string $line ): ?Frame {
		if ( preg_match( '/^#\d++ abs [\da-f]++ (?:virt [\da-f]++ )?(\w++)\+(0x[\da-f]++)/i', $line, $part ) ) {
			return new Frame( 'dart', "{$part[1]}+{$part[2]}", ! str_contains( $part[1], 'DartVm' ), '', "{$part[1]}+{$part[2]}" );
		}
		if ( preg_match( '/^#\d++ (?!pc )([^(]++)\((.++)(?<=\))$/D', $line, $part ) ) {
			list( $file, $number, $column ) = Frame::position( substr( $part[2], 0, -1 ) );

			return self::frame( trim( $part[1] ), $file, $number, $column );
		}
		if ( preg_match( '/^(dart:\S++|\S++(?<=\.dart)) (?:(\d{1,9})(?::(\d{1,9}))? )?(.++)$/D', $line, $part ) ) {
			return self::frame( $part[4], $part[1], '' === $part[2] ? null : (int) $part[2], '' === $part[3] ? null : (int) $part[3] );
		}

		return null;
	}

	public static function frame( string $name, string $file, ?int $line, ?int $column ): Frame {
		$signature = str_replace( '<anonymous closure>', '<fn>', $name ) . ' ' . Frame::file_name( $file );

		return new Frame( 'dart', $signature, ! preg_match( self::FRAMEWORK, $file ), $name, $file, $line, $column );
	}
}
