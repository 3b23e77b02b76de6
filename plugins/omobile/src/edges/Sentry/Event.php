<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\Access\InstallId;
use OMobile\Crashes\Breadcrumbs;
use OMobile\Crashes\Report;
use OMobile\AppText\Text;
use OMobile\Traces\Frame;
use OMobile\Traces\Trace;

/**
 * Reads a Sentry event as a crash report.
 *
 * @internal
 */
final class Event {
	private const MAX_CAUSES  = 10;
	private const MAX_THREADS = 500;

	public static function report( Payload $event, string $envelope_id ): Report {
		$frames = new Frames( $event );
		// The root cause is first.
		$errors = $event->items( 'exception', self::MAX_CAUSES );
		$stacks = array_map( array( $frames, 'of' ), $errors );
		if ( ! array_filter( $stacks ) ) {
			$stacks[0] = $frames->of( self::crashed_thread( $event ) ?? $event );
		}
		$title_of = static fn( Payload $error ): string => self::joined( ': ', self::type( $event, $error ), $error->text( 'value' ) );
		$titles   = $errors
			? array_map( $title_of, $errors )
			: array( $event->text( 'message.formatted', 'logentry.formatted', 'message.message', 'logentry.message', 'message' ) );
		$handled  = array_map( static fn( Payload $error ): mixed => $error->get( 'mechanism.handled' ), $errors );

		$report = new Report(
			'' === $titles[0] ? 'Unknown error' : $titles[0],
			implode( "\nCaused by: ", array_reverse( array_map( array( self::class, 'printed' ), $titles, $stacks ) ) ),
			new Trace( $errors ? Text::cut( self::type( $event, $errors[0] ), 191 ) : '', array_merge( ...$stacks ) ),
			platform: self::platform( $event ),
			app_version: self::version( $event ),
			os_version: $event->text( 'contexts.os.version' ),
			device_model: $event->text( 'contexts.device.model', 'contexts.device.model_id' ),
			timestamp: $event->get( 'timestamp' ),
			fatal: 'fatal' === $event->text( 'level' ) || in_array( false, $handled, true ),
			id: '' === $event->text( 'event_id' ) ? $envelope_id : $event->text( 'event_id' ),
			install_id: self::install_id( $event ),
			breadcrumbs: Breadcrumbs::from( $event->values( 'breadcrumbs' ) ),
		);

		// The app may choose the group itself.
		$chosen = array_map( static fn( mixed $part ): string => Text::of( $part, 200 ), array_slice( $event->values( 'fingerprint' ), 0, 20 ) );
		$chosen = str_replace( array( '{{ default }}', '{{default}}' ), $report->fingerprint, implode( "\n", $chosen ) );
		if ( '' !== $chosen && $chosen !== $report->fingerprint ) {
			$report->fingerprint = hash( 'sha256', "sentry\n{$chosen}" );
		}

		return $report;
	}

	/** Of an event or a session. The mobile SDKs make an id for each install, and send it as the user's until the app sets one. */
	public static function install_id( Payload $payload ): string {
		foreach ( array( 'tags.install_id', 'contexts.device.id', 'user.id', 'did' ) as $path ) {
			$id = InstallId::parse( (string) preg_replace( '/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/D', '$1-$2-$3-$4-$5', $payload->text( $path ) ) );
			if ( null !== $id ) {
				return $id;
			}
		}

		return '';
	}

	private static function crashed_thread( Payload $event ): ?Payload {
		$current = null;
		foreach ( $event->items( 'threads', self::MAX_THREADS ) as $thread ) {
			if ( true === $thread->get( 'crashed' ) ) {
				return $thread;
			}
			$current ??= true === $thread->get( 'current' ) ? $thread : null;
		}

		return $current;
	}

	/** Java's own traces name a class with its package. */
	private static function type( Payload $event, Payload $error ): string {
		return self::joined( '.', 'java' === $event->text( 'platform' ) ? $error->text( 'module' ) : '', $error->text( 'type' ) );
	}

	private static function joined( string $glue, string ...$parts ): string {
		return implode( $glue, array_filter( $parts, static fn( string $part ): bool => '' !== $part ) );
	}

	/** @param list<Frame> $frames */
	private static function printed( string $title, array $frames ): string {
		foreach ( $frames as $frame ) {
			$place  = implode( ':', array_filter( array( $frame->file, $frame->line, $frame->column ) ) );
			$title .= "\n    at " . ( '' === $frame->name ? $place : "{$frame->name} ({$place})" );
		}

		return $title;
	}

	private static function platform( Payload $event ): string {
		$system = $event->text( 'tags.platform', 'contexts.os.name' );

		return match ( true ) {
			'' !== $system => $system,
			'cocoa' === $event->text( 'platform' ) => 'ios',
			'java' === $event->text( 'platform' ) => 'android',
			'' !== $event->text( 'request.url' ) && 'javascript' === $event->text( 'platform' ) => 'web',
			default => '',
		};
	}

	/** A release is written `com.shop@2.1.0+42`. */
	private static function version( Payload $event ): string {
		$release = $event->text( 'release', 'contexts.app.app_version' );

		return explode( '+', substr( (string) strrchr( "@{$release}", '@' ), 1 ) )[0];
	}
}
