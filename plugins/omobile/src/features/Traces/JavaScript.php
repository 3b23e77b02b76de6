<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * Frames of Hermes and V8 (`at name (file:1:2)`) and of JavaScriptCore (`name@file:1:2`).
 *
 * @internal
 */
final class JavaScript {
	private const NO_SOURCE = array( 'native', '[native code]', '<anonymous>', 'unknown location' );

	/** A release bundle holds React, React Native and Babel's helpers too, so only their names tell them from the app. */
	private const FRAMEWORK_FUNCTIONS = '/^(?:invariant|Wrapper|_construct|_callSuper|_createSuperInternal|_classCallCheck'
		. '|_nonIterable\w++|_slicedToArray|_toConsumableArray|asyncGeneratorStep|_next|_throw|tryCatch|tryCall(?:One|Two)'
		. '|doResolve|_?callTimers?|_?callReactNativeMicrotasks\w*+|__callReactNativeMicrotasks|__callFunction|__invokeCallback'
		. '|__guard|(?:callFunctionReturn|invokeCallbackAndReturn)FlushedQueue|flushedQueue|metroRequire|guardedLoadModule'
		. '|loadModuleImplementation|createErrorFromErrorData|promiseMethodWrapper|throwOnInvalidObjectType|throwInvalidHookError'
		. '|renderWithHooks(?:Again)?|reconcileChild\w++|createFiberFrom\w++'
		. '|(?:mount|update)(?:Indeterminate|Function|Class|Host|Memo|SimpleMemo)Component|updateWorkInProgressHook'
		. '|beginWork(?:\$\d)?|performUnitOfWork|workLoop\w*+|renderRoot\w++|perform(?:Sync|Concurrent)?WorkOnRoot'
		. '|commit(?:Hook|Passive|Layout|Mutation|Root)\w*+|flushPassiveEffects\w*+|flushSyncCallbacks|dispatchSetState'
		. '|scheduleUpdateOnFiber|invokeGuardedCallback\w*+|executeDispatch\w*+|batchedUpdates\w*+)$/D';

	public static function read( string $line ): ?Frame {
		if ( ! str_starts_with( $line, 'at ' ) ) {
			return self::read_javascript_core( $line );
		}

		return self::read_at( (string) preg_replace( '/^at (?:async )?(?:new )?/', '', $line ) );
	}

	public static function frame( string $name, string $file, ?int $line, ?int $column ): Frame {
		$name   = in_array( $name, array( 'anonymous', '<anonymous>', '<unknown>', '?', '?anon_0_' ), true ) ? '' : $name;
		$in_app = ! in_array( $file, self::NO_SOURCE, true )
			&& ! preg_match( '#^(?:node:|internal/|index \d)|node_modules[/\\\\]|InternalBytecode\.js#', $file )
			&& ! preg_match( self::FRAMEWORK_FUNCTIONS, $name );

		// A minifier gives hundreds of functions the same letter or two, so that is no name.
		$last      = substr( (string) strrchr( ".{$name}", '.' ), 1 );
		$is_named  = strlen( $last ) > 2 && '<anonymous>' !== $last;
		$signature = $is_named || null === $line ? $name : "{$line}:{$column}";

		return new Frame( 'javascript', trim( $signature . ' ' . self::module( $file ) ), $in_app, $name, $file, $line, $column );
	}

	private static function read_at( string $text ): ?Frame {
		$open     = str_ends_with( $text, ')' ) ? strpos( $text, ' (' ) : false;
		$name     = false === $open ? '' : substr( $text, 0, $open );
		$location = false === $open ? $text : substr( $text, $open + 2, -1 );
		$bytecode = str_starts_with( $location, 'address at ' );

		list( $file, $line, $column ) = Frame::position( $bytecode ? substr( $location, 11 ) : $location );
		if ( null === $line && ! in_array( $file, self::NO_SOURCE, true ) ) {
			// Without a position, words are a message's: "at least one item (of 3)".
			$name = false === $open ? $text : $name;

			return str_contains( $name, ' ' ) ? null : self::frame( $name, false === $open ? '' : $file, null, null );
		}

		// Hermes counts a bytecode offset from 0.
		return self::frame( $name, $file, $line, $bytecode && null !== $column ? $column + 1 : $column );
	}

	private static function read_javascript_core( string $text ): ?Frame {
		$is_bare = preg_match( '#^(?:/|[a-z]++://|\[native code\]$|[\w.-]++(?<=bundle|\.js):)#D', $text );
		if ( ! $is_bare && ! preg_match( '/^((?:global|eval|module) code|[^\s@]*+)@(.++)$/D', $text, $part ) ) {
			return null;
		}
		list( $file, $line, $column ) = Frame::position( $part[2] ?? $text );

		return null !== $line || '[native code]' === $file ? self::frame( $part[1] ?? '', $file, $line, $column ) : null;
	}

	/** A source file's name without a build's hash. Empty for a bundle, whose name changes with the platform and the update. */
	private static function module( string $file ): string {
		return preg_match( '/^(?![\da-f]{8})(\w++).*\.(?:[cm]?js|jsx|tsx?|vue)$/D', Frame::file_name( $file ), $part ) ? $part[1] : '';
	}
}
