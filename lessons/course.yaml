id: pipeschool
title: Pipeschool
description: Learn Apache Beam by running it, from a first pipeline to triggers.
