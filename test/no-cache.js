// No test leans on what an earlier one left in the cache. The cache's own tests turn it on again.
process.env.DOCPROOF_NO_CACHE = '1';
