<?php

namespace OMobile\Tests\Sentry;

use OMobile\Runtime\Failure;
use OMobile\Sentry\Envelope;
use OMobile\Tests\Crashes\Dice;
use Testing\SiteTestCase;

require_once __DIR__ . '/count-copies.php';

/** Each case has a seed of its own, which a failure names. */
class EnvelopeTest extends SiteTestCase {
	private static function bytes( $most ) {
		return implode( '', array_map( static fn() => Dice::pick( array( "\n", '{', '}', '"', "\0", '{"type":"event"}', chr( Dice::below( 256 ) ) ) ), range( 0, Dice::below( $most ) ) ) );
	}

	/** An envelope, and the items that should be read from it. */
	private static function envelope() {
		$body   = '{"event_id":"e1"}';
		$wanted = array();
		foreach ( range( 0, Dice::below( 8 ) ) as $unused ) {
			$type    = Dice::pick( array( 'event', 'session', 'sessions', 'attachment', 'not_yet_invented' ) );
			$is_json = ! in_array( $type, array( 'attachment', 'not_yet_invented' ), true );
			$counted = ! $is_json || Dice::below( 2 );
			$payload = array(
				'text'   => Dice::pick( array( "two\nlines", 'Größe 💥', '' ) ),
				'number' => Dice::below( 1000 ),
			);
			$bytes   = $is_json ? json_encode( $payload, JSON_UNESCAPED_UNICODE | ( $counted ? JSON_PRETTY_PRINT : 0 ) ) : Dice::pick( array( '', self::bytes( 40 ) ) );
			$body   .= "\n" . json_encode( compact( 'type' ) + ( $counted ? array( 'length' => strlen( $bytes ) ) : array() ) ) . "\n{$bytes}";
			if ( $is_json ) {
				$wanted[] = compact( 'type', 'payload' );
			}
		}

		return array( $body . Dice::pick( array( '', "\n" ) ), $wanted );
	}

	public function test_what_was_written_is_read_back() {
		foreach ( range( 1, 1000 ) as $seed ) {
			Dice::seed( $seed );
			list($body, $wanted) = self::envelope();

			$this->assertSame( $wanted, Envelope::parse( $body )->items, "Seed {$seed}" );
		}
	}

	public function test_a_damaged_envelope_is_refused_or_keeps_the_items_before_the_damage() {
		$outcomes = array(
			'refused' => 0,
			'read'    => 0,
		);
		foreach ( range( 1, 3000 ) as $seed ) {
			Dice::seed( $seed );
			list($whole, $wanted) = self::envelope();
			list($rest)           = self::envelope();

			$rest = substr_replace( $rest, self::bytes( 5 ), Dice::below( strlen( $rest ) ), Dice::below( 200 ) );
			try {
				$this->assertSame( $wanted, array_slice( Envelope::parse( $whole . strstr( $rest, "\n" ) )->items, 0, count( $wanted ) ), "Seed {$seed}" );
				++$outcomes['read'];
			} catch ( Failure $failure ) {
				$this->assertTrue( 413 === $failure->status || ( 400 === $failure->status && ! $wanted ), "Seed {$seed}" );
				++$outcomes['refused'];
			}
		}
		$this->assertGreaterThan( 50, min( $outcomes ) );
	}

	public function test_no_byte_is_copied_twice() {
		foreach ( range( 1, 500 ) as $seed ) {
			Dice::seed( $seed );
			$body = self::envelope()[0] . "\n" . str_repeat( Dice::pick( array( "\n", "{\"type\":\"log\",\"length\":0}\n", "{\"type\":\"session\"}\n{\n", self::bytes( 5 ) ) ), Dice::pick( array( 1, 50, 5000 ) ) );

			$GLOBALS['envelope_bytes_copied'] = 0;
			try {
				Envelope::parse( $body );
			} catch ( Failure $failure ) {
				$this->assertContains( $failure->status, array( 400, 413 ) );
			}
			$this->assertGreaterThan( 0, $GLOBALS['envelope_bytes_copied'] );
			$this->assertLessThanOrEqual( strlen( $body ), $GLOBALS['envelope_bytes_copied'], "Seed {$seed}" );
		}
	}
}
