<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\AppText\Text;
use OMobile\Runtime\Time;
use OMobile\Traces\Frame;
use OMobile\Traces\Trace;

/**
 * One occurrence of a crash, however it arrived.
 *
 * @internal
 * @phpstan-import-type BreadcrumbShape from \OMobile\Runtime\Shapes
 */
final class Report {
	public const MESSAGE_BYTES = 2000;

	private const TRACE_HEAD_BYTES = 48 * 1024;
	private const TRACE_TAIL_BYTES = 15 * 1024;
	private const OLDEST_SECONDS   = 90 * DAY_IN_SECONDS;

	public string $message;
	public string $stack_trace;
	public string $fingerprint;
	public string $platform;
	public string $app_version;
	public string $os_version;
	public string $device_model;
	public string $occurred_at;

	/**
	 * @param string                $id          The sender's, by which a retry is known. May be empty, like the other ids.
	 * @param list<BreadcrumbShape> $breadcrumbs
	 */
	public function __construct(
		string $message,
		string $stack_trace,
		public Trace $trace,
		mixed $platform = '',
		mixed $app_version = '',
		mixed $os_version = '',
		mixed $device_model = '',
		mixed $timestamp = null,
		public bool $fatal = true,
		public string $id = '',
		public string $install_id = '',
		public string $session_id = '',
		public array $breadcrumbs = array(),
		public bool $is_demo = false,
	) {
		$this->message      = Text::redacted( Text::of( $message, self::MESSAGE_BYTES ) );
		$this->stack_trace  = Text::redacted( self::shortened( str_replace( "\0", '', $stack_trace ) ) );
		$this->fingerprint  = $trace->fingerprint( $this->message );
		$this->platform     = str_replace( 'ipados', 'ios', strtolower( Text::of( $platform, 20 ) ) );
		$this->app_version  = self::version( $app_version );
		$this->os_version   = Text::of( $os_version, 100 );
		$this->device_model = Text::of( $device_model, 100 );

		// A time in the future, or long ago, comes from a clock that is wrong.
		$time              = self::timestamp( $timestamp );
		$this->occurred_at = Time::sql( null === $time || $time > time() || $time < time() - self::OLDEST_SECONDS ? null : $time );
	}

	public static function version( mixed $sent ): string {
		return (string) preg_replace( '/^v ?(?=\d)/i', '', Text::of( $sent, 50 ) );
	}

	/** Reads ISO 8601, or seconds or milliseconds since 1970. */
	public static function timestamp( mixed $sent ): ?int {
		if ( ! is_numeric( $sent ) ) {
			return is_string( $sent ) ? Time::parse( $sent ) : null;
		}
		$seconds = $sent > 1e11 ? (float) $sent / 1000 : (float) $sent;

		return $seconds > 0 && $seconds < 1e11 ? (int) $seconds : null;
	}

	/** What opens the group that takes new kinds of crash past the daily limit. */
	public function for_other_crashes(): self {
		$copy              = clone $this;
		$copy->trace       = new Trace( 'Other', array() );
		$copy->message     = __( 'Crashes that came after the daily limit of new groups was reached', 'omobile' );
		$copy->stack_trace = '';
		// No trace has this fingerprint: it is not a hash.
		$copy->fingerprint = str_repeat( '0', 64 );

		return $copy;
	}

	/** The day in the site's time zone. */
	public function day(): string {
		return get_date_from_gmt( $this->occurred_at, 'Y-m-d' );
	}

	public function frames_json(): string {
		$shape = static fn( Frame $frame ): array => array_replace( $frame->shape(), array( 'file' => Text::redacted( $frame->file ) ) );

		return (string) wp_json_encode( array_map( $shape, $this->trace->frames ), JSON_UNESCAPED_SLASHES );
	}

	/** The end stays too, since Java puts the cause there. */
	private static function shortened( string $trace ): string {
		if ( strlen( $trace ) <= 64 * 1024 ) {
			return $trace;
		}
		$tail_starts = strlen( Text::cut( $trace, strlen( $trace ) - self::TRACE_TAIL_BYTES ) );

		return Text::cut( $trace, self::TRACE_HEAD_BYTES ) . "\n[…]\n" . substr( $trace, $tail_starts );
	}
}
