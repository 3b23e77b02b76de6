<?php
/**
 * Counts the steps of the parsers' patterns. PHP looks for a function in the caller's namespace first, so
 * these stand in front of its own.
 */

namespace OMobile\Tests\Crashes {
	const STEPS_PER_BYTE = 20;

	/** Runs the work, and returns how many matches it made and which patterns took too many steps. */
	function with_pattern_budget( $work ) {
		$GLOBALS['pattern_budget'] = array(
			'matches'     => 0,
			'over_budget' => array(),
		);
		$work();
		$checks = $GLOBALS['pattern_budget'];
		unset( $GLOBALS['pattern_budget'] );

		return $checks;
	}

	function check_steps( $patterns, $subject ) {
		foreach ( isset( $GLOBALS['pattern_budget'] ) ? (array) $patterns : array() as $pattern ) {
			$limit = 200 + STEPS_PER_BYTE * strlen( $subject );
			++$GLOBALS['pattern_budget']['matches'];
			// The limit is rounded, since each new pattern is compiled anew.
			if ( false === \preg_match( $pattern[0] . '(*NO_JIT)(*LIMIT_MATCH=' . ( $limit | 1023 ) . ')' . substr( $pattern, 1 ), $subject ) ) {
				$GLOBALS['pattern_budget']['over_budget'][ $pattern ] = substr( $subject, 0, 60 );
			}
		}
	}
}

namespace OMobile\AppText {
	function preg_match( $pattern, $subject, &$found = null ) {
		\OMobile\Tests\Crashes\check_steps( $pattern, $subject );

		return \preg_match( $pattern, $subject, $found );
	}

	function preg_replace( $patterns, $replacement, $subject ) {
		\OMobile\Tests\Crashes\check_steps( $patterns, $subject );

		return \preg_replace( $patterns, $replacement, $subject );
	}
}

namespace OMobile\Traces {
	function preg_match( $pattern, $subject, &$found = null ) {
		return \OMobile\AppText\preg_match( $pattern, $subject, $found );
	}

	function preg_replace( $patterns, $replacement, $subject ) {
		return \OMobile\AppText\preg_replace( $patterns, $replacement, $subject );
	}
}

namespace OMobile\Crashes {
	function preg_match( $pattern, $subject, &$found = null ) {
		return \OMobile\AppText\preg_match( $pattern, $subject, $found );
	}

	function preg_replace( $patterns, $replacement, $subject ) {
		return \OMobile\AppText\preg_replace( $patterns, $replacement, $subject );
	}
}
