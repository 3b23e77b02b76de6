<?php

namespace OMobile\Tests\Crashes;

use OMobile\Crashes\Report;
use OMobile\Traces\Parser;
use Testing\SiteTestCase;

require_once __DIR__ . '/pattern-budget.php';

/** Each case has a seed of its own, which a failure names. */
class ParserPropertiesTest extends SiteTestCase {
	private const PIECES = array( 'at ', ' (', ')', '(', '@', ':', '1', '42', ' ', "\t", "\n", "\r\n", '#0 ', 'abs ', 'pc ', '0x1f', ' + ', '/', '\\', '.', '$', '-', 'é', '💥', "\u{A0}", 'Caused by: ', 'Suppressed: ', 'Thread 1 Crashed:', 'dart:', '.dart', '.js', 'address at ', '[native code]', 'Error', 'a', 'sum', 'token=', 'eyJ', '"' );

	/** How each runtime prints a frame, from its name, a folder and a number. */
	private const FORMATS = array(
		'    at %1$s (address at /var/%2$s/main.jsbundle:1:%3$d)',
		'    at %1$s (/srv/%2$s/cart.js:%3$d:7)',
		'%1$s@/var/%2$s/My Shop.app/main.jsbundle:%3$d:7',
		'#%3$d      %1$s (package:shop/cart.dart:%3$d:7)',
		"\tat %1\$s(Cart.java:%3\$d)",
		'%3$d   Shop   0x0000000%3$d %1$s + %3$d',
	);

	private static function noise( $length ) {
		return implode( '', array_map( static fn() => Dice::pick( self::PIECES ), range( 0, $length ) ) );
	}

	public function test_frames_come_back_as_printed_and_only_their_names_decide_the_group() {
		foreach ( range( 1, 300 ) as $seed ) {
			Dice::seed( $seed );
			$format = Dice::pick( self::FORMATS );
			$names  = array_map( static fn( $depth ) => 'Shop.' . Dice::pick( array( 'sum', 'größe', '_load' ) ) . "{$depth}x" . Dice::below( 1000 ), range( 0, Dice::below( 30 ) ) );
			$print  = static fn( $names ) => Parser::parse( implode( Dice::pick( array( "\n", "\r\n", "\n\n" ) ), array_map( static fn( $name ) => sprintf( $format, $name, md5( (string) Dice::below( 1000 ) ), 1 + Dice::below( 99999 ) ), $names ) ), 'TypeError: ' . Dice::below( 1000 ) );

			$this->assertSame( $names, array_column( $print( $names )->frames, 'name' ), "Seed {$seed}" );
			$this->assertSame( $print( $names )->fingerprint( 'a' ), $print( $names )->fingerprint( 'b' ), "Seed {$seed}" );
			$this->assertNotSame( $print( $names )->fingerprint( 'a' ), $print( array( 'Shop.other', ...$names ) )->fingerprint( 'a' ), "Seed {$seed}" );
		}
	}

	public function test_any_text_gives_a_report_that_can_be_stored() {
		$with_frames = 0;
		foreach ( range( 1, 2000 ) as $seed ) {
			Dice::seed( $seed );
			$text   = self::noise( 10 ) . "\n" . sprintf( Dice::pick( self::FORMATS ), self::noise( 2 ), self::noise( 2 ), $seed ) . self::noise( Dice::pick( array( 0, 30, 600 ) ) );
			$report = new Report( self::noise( 20 ), $text, Parser::parse( $text, self::noise( 5 ) ) );

			$this->assertNotFalse( json_encode( array( $report, $report->trace->location() ) ), "Seed {$seed}" );
			$with_frames += (int) (bool) $report->trace->frames;
		}
		$this->assertGreaterThan( 200, $with_frames );
	}

	/** Lines are cut and read once each, so a bound on the steps for each byte of a line bounds the whole. */
	public function test_no_line_makes_a_pattern_take_more_than_linear_steps() {
		$starts = array( '', 'at ', 'at a (', 'a@', '#0 ', '#0 pc 1f a (', '1 ', '1 a 0x1 ', 'dart:a ', '/', 'a.' );
		$checks = with_pattern_budget(
			static function () use ( $starts ) {
				foreach ( range( 1, 3000 ) as $seed ) {
					Dice::seed( $seed );
					$unit = str_replace( array( "\r", "\n" ), '', self::noise( Dice::below( 3 ) ) ) . Dice::pick( array( '', '', '1' ) );
					$line = Dice::pick( $starts ) . str_repeat( $unit, intdiv( 900, max( 1, strlen( $unit ) ) ) ) . self::noise( 1 );
					new Report( $line, $line, Parser::parse( $line, $line ) );
				}
			}
		);

		$this->assertGreaterThan( 30000, $checks['matches'] );
		$this->assertSame( array(), $checks['over_budget'] );
	}

	public function test_the_budget_catches_a_quadratic_pattern() {
		$checks = with_pattern_budget( static fn() => \OMobile\Crashes\preg_match( '/^.*a.*b.*c\d/', str_repeat( 'ab', 400 ) . 'c' ) );

		$this->assertCount( 1, $checks['over_budget'] );
	}

	public function test_ten_times_the_text_takes_at_most_ten_times_the_matches() {
		foreach ( array( "x\n", "Caused by: a.B\n\tat a.b(C.java:1)\n", 'at (' ) as $unit ) {
			$matches = static fn( $times ) => with_pattern_budget( static fn() => Parser::parse( str_repeat( $unit, $times ), '' ) )['matches'];

			$this->assertLessThanOrEqual( 10 * $matches( 300 ), $matches( 3000 ) );
		}
	}
}
