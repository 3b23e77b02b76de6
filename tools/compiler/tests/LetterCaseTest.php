<?php

namespace Testing\Runtime;

use OMobile\Runtime\LetterCase;
use Testing\SiteTestCase;

final class LetterCaseTest extends SiteTestCase {
	public function test_a_host_without_mbstring_gets_the_same_lower_case() {
		$text = 'ÀÉÎÕÜ Ÿ ẞ ŁÓDŹ İSTANBUL ƯỚC ΆΘΉΝΑ ЁЖИК ҐЇ ՀԱՅ ᲐᲑ ＡＢ Plain 漢字 🎉';

		$this->assertSame( mb_strtolower( $text ), LetterCase::lower_without_mbstring( $text ) );
	}

	public function test_bytes_that_are_not_text_are_left_alone() {
		$this->assertSame( "A\xFF", LetterCase::lower_without_mbstring( "A\xFF" ) );
	}
}
